package grammar

import (
	"slices"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/frontend/term"
)

// A Disagreement is a program with the trees that the parser and the grammar give it. A syntax error has none.
type Disagreement struct {
	Program         string
	Parser, Grammar []string
}

// Check returns the shortest nesting of two forms that the front end reads wrongly, or nil.
func Check(language *frontend.Language) *Disagreement {
	g := grammarOf(language.Name)
	return g.compare(readerOf(language), g.programs(2))
}

// A reader returns the front end's tree of a program, if it has one.
type reader func(program string) []string

func readerOf(language *frontend.Language) reader {
	return func(text string) []string {
		program, err := frontend.Parse(&source.File{Text: text}, language)
		if err != nil {
			return nil
		}
		return []string{written(program.Tree.Term())}
	}
}

func (g *grammar) compare(read reader, programs []string) *Disagreement {
	for _, program := range programs {
		if got, want := read(program), g.trees(program); !slices.Equal(got, want) {
			return &Disagreement{program, got, want}
		}
	}
	return nil
}

// written returns a tree of the front end in the notation of the grammars.
func written(t *term.Term) string {
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = written(arg)
	}
	switch joined := strings.Join(args, " "); {
	case t.Head == "":
		return "[" + joined + "]"
	case len(args) > 0:
		return t.Head + "(" + joined + ")"
	}
	return t.Head
}
