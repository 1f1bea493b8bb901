package main

import (
	"context"
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"lpgo/codegen/gobuild"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

func commands() []*command {
	return []*command{
		{"", "[-ntc] [-O0] [-o OUT] [FILE]", "run a program the quickest way", `
It starts in the interpreter. If the program runs for long, lpgo builds it
meanwhile and hands over to the binary. This is the courses' own command line.

  lpgo prog.txt
  lpgo -i in.txt -o out.txt -ntc
  echo 'print 6*7' | lpgo`, running(withHeadStart)},
		{"run", "[-ntc] [-O0] [-o OUT] [FILE]", "compile a program and run it natively", `
It needs a Go toolchain. With -ntc it interprets.

  lpgo run primes.lists`, running(natively)},
		{"interp", "[-ntc] [-O0] [-o OUT] [FILE]", "interpret a program; needs no Go toolchain", `
  lpgo interp -lang dicts prog.txt`, running(interpreted)},
		{"build", "[-O0] [-o BINARY] [FILE]", "make a stand-alone binary", `
The binary takes -o OUT. GOOS and GOARCH choose another machine.

  lpgo build primes.lists
  GOOS=windows lpgo build -o primes.exe primes.lists`, defineBuild},
		{"emit", "[-O0] [-o DIR] [-txtar] [-plan [-after PASS]] [FILE]", "print a program as Go, or write it as a Go module", `
  lpgo emit primes.lists
  lpgo emit -O0 primes.lists
  lpgo emit -plan primes.lists
  lpgo emit -plan -after all primes.lists
  lpgo emit -o primes primes.lists && cd primes && go run .`, defineEmit},
		{"check", "[-json] [FILE...]", "report every error without running", `
It also warns of what must fail in Repeat if reached, and of FUNJAVA that
Java refuses. Warnings exit 0.

  lpgo check -json a.txt b.txt`, defineCheck},
		{"fmt", "[-w] [-l] [FILE...]", "lay programs out in the one style", `
It keeps comments, brackets, spellings, the encoding and the line ends.
A folder stands for the files in it that have a language's extension.

  lpgo fmt prog.txt
  lpgo fmt -l -w tests`, defineFormat},
		{"lsp", "", "serve an editor, over standard input and output", `
It gives errors as you type, quick fixes, types, definitions, references,
renaming, completion, colours and formatting. An editor starts it.`, defineLSP},
		{"ast", "[-tokens] [FILE]", "print the syntax tree, or the tokens", `
  echo 'print 1+2*3' | lpgo ast`, defineAST},
		{"trace", "[-n STEPS] [FILE]", "print the small-step run of a Repeat program", `
  echo 'int x; x := 1; x := x + 1' | lpgo trace`, defineTrace},
		{"test", "[-project DIR | -against CMD] [-json] [PATH...]", "test your interpreter on every rule, or on folders of tests", `
With no PATH it runs the language's rules, and names those that are broken.
-project builds a Java or OCaml project and finds out how to run it. In CMD,
{} is the program's file; without {} the program goes to standard input.
With neither, it compares lpgo's optimised engines with -O0.

  lpgo test -project .
  lpgo test -lang dicts -against "java Main -i {}"
  lpgo test -project . tests`, defineTest},
		{"fuzz", "[-lang L] [-project DIR | -against CMD] [-all] [-o DIR] [-json]", "look for a small program on which your interpreter is wrong", `
The program goes to standard output, and both results to standard error.
With no interpreter to test, lpgo compares its optimised engines with -O0,
and its parser with a separate grammar.

  lpgo fuzz -project . > bug.txt
  lpgo fuzz -lang dicts -against "java Main -i {}" -all -o bugs`, defineFuzz},
		{"suite", "-lang L -o DIR [-rules | -n N] [-seed SEED]", "write hidden tests in the course's own layout", `
They are drawn from the language's rules, with some random programs.

  lpgo suite -lang sets -n 100 -seed 1 -o hidden
  lpgo suite -lang sets -rules -o rules`, defineSuite},
		{"grade", "-lang L -o DIR [-tests DIR] [-json] SUBMISSIONS", "build and test a whole class's projects", `
SUBMISSIONS is a folder of projects and zips, or the zip that Moodle gives.
It writes grades.csv, index.html and a page of feedback for each student.
A run that is stopped goes on where it was.

  lpgo grade -lang dicts -o grades submissions.zip`, defineGrade},
		{"clean", "", "empty the cache of binaries", "", plainly(func() error { return gobuild.UserCache().Clean() })},
		{"version", "", "print the version", "", plainly(showVersion)},
		{"help", "[COMMAND]", "explain a command, with examples", "", func(*flag.FlagSet) action { return help }},
	}
}

func commandNamed(name string) *command {
	all := commands()
	if i := slices.IndexFunc(all, func(c *command) bool { return c.name == name }); i >= 0 {
		return all[i]
	}
	return nil
}

// commandHint returns a line that suggests the command nearest to word, or "".
func commandHint(word string) string {
	var names []string
	for _, c := range commands()[1:] {
		names = append(names, c.name)
	}
	if slices.Contains(names, word) {
		return "\nThe command comes first: `lpgo " + word + " ...`."
	}
	if nearest := source.Nearest(word, slices.Values(names)); nearest != "" {
		return "\nDid you mean `lpgo " + nearest + "`?"
	}
	return ""
}

// plainly defines a command with no flags and no operands.
func plainly(do func() error) func(*flag.FlagSet) action {
	return func(*flag.FlagSet) action {
		return func(_ context.Context, args []string) error {
			if err := noOperands(args); err != nil {
				return err
			}
			return do()
		}
	}
}

// version is set by the Makefile.
var version string

func versionName() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

func showVersion() error {
	return show(fmt.Sprintf("lpgo %s %s/%s\n", versionName(), runtime.GOOS, runtime.GOARCH))
}

func help(_ context.Context, args []string) error {
	if len(args) == 0 {
		return show(helpOf(commandNamed("")))
	}
	c := commandNamed(args[0])
	if c == nil {
		return usagef("there is no command %s; see `lpgo help`%s", args[0], commandHint(args[0]))
	}
	if err := noOperands(args[1:]); err != nil {
		return err
	}
	return show(helpOf(c))
}

func helpOf(c *command) string {
	var text strings.Builder
	if c.name == "" {
		text.WriteString("lpgo compiles and interprets " + languageNames + ".\n\n")
	}
	fmt.Fprintf(&text, "usage: %s\n\n%s%s.\n%s\n", strings.TrimSpace(c.title()+" "+c.arguments), strings.ToUpper(c.summary[:1]), c.summary[1:], c.details)

	flags, _ := c.flags()
	heading := "\nFlags:\n"
	flags.VisitAll(func(f *flag.Flag) {
		value, usage := flag.UnquoteUsage(f)
		if !slices.Contains([]string{"", "0", "false"}, f.DefValue) {
			usage += " (default " + f.DefValue + ")"
		}
		fmt.Fprintf(&text, "%s  %-18s %s\n", heading, "-"+f.Name+" "+value, usage)
		heading = ""
	})
	if c.name == "" {
		text.WriteString("\nLanguages:\n")
		for _, l := range slices.SortedFunc(slices.Values(frontend.Languages), func(a, b *frontend.Language) int { return strings.Compare(a.Course, b.Course) }) {
			fmt.Fprintf(&text, "  %-9s %-10s %s\n", l.Name, l.Extension, l.Course)
		}
		text.WriteString("\nCommands:\n")
		for _, other := range commands()[1:] {
			fmt.Fprintf(&text, "  %-8s %s\n", other.name, other.summary)
		}
		text.WriteString("\nWith no FILE, or with -, the program is read from standard input.\n")
	}
	return text.String()
}
