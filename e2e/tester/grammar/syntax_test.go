package grammar

import (
	"slices"
	"strings"
	"testing"

	"lpgo/frontend"
	"lpgo/frontend/lpo"
)

func TestTheParserGivesTheGrammarsTrees(t *testing.T) {
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			g, read := grammarOf(language.Name), readerOf(language)
			programs := g.programs(3)
			if i := slices.IndexFunc(programs, func(program string) bool { return read(program) == nil }); i >= 0 {
				t.Errorf("the parser refuses %s", programs[i])
			}
			if found := g.compare(read, programs); found != nil {
				t.Errorf("%q", *found)
			}
			t.Log(len(programs), "programs")
		})
	}
}

// vocabulary returns the tokens that a slip may bring into a language: its own, and for a dialect those of all.
func vocabulary(language *frontend.Language) []string {
	words := []string{"name", "7"}
	for _, other := range frontend.Languages {
		if other == language || other.Dialect != nil && language.Dialect != nil {
			for _, token := range grammarOf(other.Name).tokens {
				words = append(words, spelling(token))
			}
		}
	}
	if language != frontend.Matrices { // elsewhere it is two tokens
		words = slices.DeleteFunc(words, func(word string) bool { return word == "!!" })
	}
	return slices.Compact(slices.Sorted(slices.Values(words)))
}

// slips returns all that the programs become with one token left out, put in or changed.
func slips(programs, vocabulary []string) (all []string) {
	for _, program := range programs {
		words := strings.Fields(program)
		for i := range len(words) + 1 {
			before := strings.Join(words[:i], " ")
			for _, word := range append(vocabulary, "") {
				for _, after := range [][]string{words[i:], words[min(i+1, len(words)):]} {
					all = append(all, before+" "+word+" "+strings.Join(after, " "))
				}
			}
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(all)))
}

func TestTheParserRefusesJustWhatTheGrammarDoes(t *testing.T) {
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			g := grammarOf(language.Name)
			programs := slips(g.programs(1), vocabulary(language))
			if found := g.compare(readerOf(language), programs); found != nil {
				t.Errorf("%q", *found)
			}
			t.Log(len(programs), "programs")
		})
	}
}

// wrongLevels returns each table of precedence that has two neighbouring levels swapped, or one operator on another level.
func wrongLevels(levels [][]*lpo.Op) (wrong [][][]*lpo.Op) {
	for i, level := range levels {
		if i > 0 {
			swapped := slices.Clone(levels)
			swapped[i-1], swapped[i] = level, levels[i-1]
			wrong = append(wrong, swapped)
		}
		for at, op := range level {
			for j := range levels {
				if moved := slices.Clone(levels); j != i {
					moved[i], moved[j] = slices.Concat(level[:at], level[at+1:]), append(slices.Clone(levels[j]), op)
					wrong = append(wrong, moved)
				}
			}
		}
	}
	return wrong
}

func TestEveryWrongPrecedenceIsCaught(t *testing.T) {
	t.Parallel()
	for _, language := range frontend.Languages {
		if language.Dialect == nil {
			continue
		}
		g, dialect := grammarOf(language.Name), *language.Dialect
		read := func(text string) []string {
			program, err := lpo.Parse(&dialect, text)
			if err != nil {
				return nil
			}
			return []string{written(program.Term())}
		}
		programs, tables := g.programs(2), wrongLevels(dialect.Infix)
		if found := g.compare(read, programs); found != nil {
			t.Fatalf("%q", *found)
		}
		for _, dialect.Infix = range tables {
			if g.compare(read, programs) == nil {
				t.Errorf("%s passes with the levels %v", language.Name, dialect.Infix)
			}
		}
		t.Log(language.Name, len(tables), "wrong tables")
	}
}
