// Command standin is an interpreter such as a student might write, for testing
// lpgo: it walks the tree, looks names up as it runs, and copies a collection
// at every change. It shares only lpgo's parsers and checkers, so it is also an
// independent model of the analyses and of rt.
//
// Like the courses' interpreters, it prints an error and still exits 0. With
// -fault it makes one typical mistake, which `lpgo fuzz` must find.
//
//	standin -lang LANGUAGE [-fault NAME] [-i FILE] [-ntc]
package main

import (
	"bufio"
	"flag"
	"fmt"
	"os"
	"regexp"

	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

var (
	fault = flag.String("fault", "", "the mistake to make")
	out   = bufio.NewWriter(os.Stdout)
)

func has(name string) bool { return *fault == name }

// refusals are the faults of a parser, as patterns over the tokens, each followed by a space.
var refusals = map[string]string{
	"minus-fst":      `- fst `,
	"fst-fst":        `fst fst `,
	"keyword-prefix": `\b(in|for|if|var)[a-df-z]\w* `,
}

func main() {
	language := flag.String("lang", "", "the language")
	path := flag.String("i", "", "the program; by default standard input")
	unchecked := flag.Bool("ntc", false, "no type checking")
	flag.Parse()

	defer func() {
		out.Flush()
		if problem := recover(); problem != nil {
			fmt.Fprintln(os.Stderr, "error:", problem)
		}
	}()
	input := os.Stdin
	if *path != "" {
		input = must(os.Open(*path))
	}
	run(must(source.Read(*path, input)), frontend.Named(*language), *unchecked)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func run(file *source.File, language *frontend.Language, unchecked bool) {
	var spaced string
	for _, token := range scan.Tokens(language.Tokens, file.Text) {
		spaced += token.Text + " "
	}
	if pattern := refusals[*fault]; pattern != "" && regexp.MustCompile(pattern).MatchString(spaced) {
		panic("unexpected token")
	}
	if has("final-semicolon") {
		file.Text = regexp.MustCompile(`;\s*$`).ReplaceAllString(file.Text, "")
	}
	program, err := frontend.Load(file, language, frontend.Checked)
	if err != nil && (program.Tree == nil || !unchecked) {
		panic(err)
	}
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		(&lpoRun{dialect: tree.Dialect, unchecked: unchecked}).block(tree.Body)
	case *repeat.Program:
		runRepeat(tree)
	case *funjava.Program:
		runFunJava(tree)
	}
}
