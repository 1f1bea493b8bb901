// Command standin is an interpreter such as a student might write, for testing
// lpgo: it walks the tree, looks names up as it runs, and copies a collection
// at every change. It shares only lpgo's parsers and checkers, so it is also an
// independent model of the analyses and of rt.
//
// Like the courses' interpreters, it prints an error and still exits 0. With
// -fault it makes typical mistakes, which `lpgo fuzz` must find.
//
//	standin -lang LANGUAGE [-fault NAME,…] [-i FILE] [-ntc]
package main

import (
	"bufio"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

var (
	fault = flag.String("fault", "", "the mistakes to make, with commas between them")
	out   = bufio.NewWriter(os.Stdout)
)

func has(name string) bool { return slices.Contains(strings.Split(*fault, ","), name) }

// refusals are the faults of a parser, as patterns over the tokens, each followed by a space.
var refusals = map[string]string{
	"minus-fst":      `- fst `,
	"fst-fst":        `fst fst `,
	"keyword-prefix": `\b(in|for|if|var)[a-df-z]\w* `,
	// Not a fault: a Repeat parser with no more than the course's syntax.
	"course-syntax": `\b(var|nullvar|nullproc) |[∧∨¬≤×]|\b[a-zA-Z]\w*[\d_]|(:=|=|[-+*(\[]|if|and|or|not) - |proc \w+ \( \w+ \w+ \) \{ (int|array) |; proc \w+ \( \w+ \w+ \) \{ [^{}]*\} [^;p]`,
}

func main() {
	language := flag.String("lang", "", "the language")
	path := flag.String("i", "", "the program; by default standard input")
	unchecked := flag.Bool("ntc", false, "no type checking")
	flag.Parse()

	if has("jvm-banner") {
		fmt.Fprintln(os.Stderr, "Picked up JAVA_TOOL_OPTIONS: -Xmx1g")
		fmt.Fprintln(os.Stderr, "WARNING: Using incubator modules: jdk.incubator.vector")
		fmt.Println("[0.002s][warning][perf,memops] Cannot use file hsperfdata/7 because it is locked by another process (errno = 11)")
	}
	defer func() {
		out.Flush()
		report(recover())
	}()
	input := os.Stdin
	if *path != "" {
		input = must(os.Open(*path))
	}
	run(must(source.Read(*path, input)), frontend.Named(*language), *unchecked)
}

// report tells of an error as the courses' interpreters do.
func report(problem any) {
	text := fmt.Sprint(problem)
	switch {
	case problem == nil:
		return
	case text == "missing key" && has("missing-key-crash"):
		text = "java.lang.NullPointerException\n\tat Dict.get(Dict.java:12)\nUnexpected error."
	case has("no-kinds"):
		text = "something is wrong"
	case strings.HasPrefix(text, "Syntax error") || strings.HasPrefix(text, "Static error"):
	case has("always-static"):
		text = "Static error: " + text
	default:
		text = "Dynamic error: " + text
	}
	fmt.Fprintln(os.Stderr, text)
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
	for name, pattern := range refusals {
		if has(name) && regexp.MustCompile(pattern).MatchString(spaced) {
			panic("Syntax error: unexpected token")
		}
	}
	if has("course-syntax") && strings.ContainsAny(file.Text, "\n/") {
		panic("Syntax error: unexpected character")
	}
	lpo.Lists.NeedsElse = !has("optional-else")
	if has("final-semicolon") {
		file.Text = regexp.MustCompile(`;\s*$`).ReplaceAllString(file.Text, "")
	}
	program, err := frontend.Load(file, language, frontend.Checked)
	if err != nil && has("no-scope-check") && strings.HasPrefix(err.Message, "Undeclared") {
		unchecked = true
	}
	if err != nil && has("no-condition-check") && err.Kind == source.Static && strings.HasSuffix(err.Message, "expected BOOL") {
		unchecked = unchecked || regexp.MustCompile(`\bif[\s(]*$`).MatchString(file.Text[:err.Span.Start])
	}
	if err != nil && (program.Tree == nil || !unchecked) {
		panic(err)
	}
	if err == nil && language == frontend.FunJava && has("one-argument") && regexp.MustCompile(`\) -> .*, `).MatchString(spaced) {
		panic("Static error: too many arguments")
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
