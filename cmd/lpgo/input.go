package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"

	"lpgo/e2e/tester"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

const (
	languageNames = "lists, vectors, dicts, sets, matrices, repeat and funjava"
	stdinPath     = "-"
)

// languageFlag declares -lang. The language that it points to stays nil if the flag is not given.
func languageFlag(flags *flag.FlagSet, usage string) **frontend.Language {
	language := new(*frontend.Language)
	flags.Func("lang", usage, func(name string) error {
		if *language = frontend.Named(name); *language == nil {
			return fmt.Errorf("the languages are %s", languageNames)
		}
		return nil
	})
	return language
}

// defaultLanguage returns the language of LPGO_LANG, or nil.
func defaultLanguage() (*frontend.Language, error) {
	name := os.Getenv("LPGO_LANG")
	language := frontend.Named(name)
	if name != "" && language == nil {
		return nil, usagef("LPGO_LANG is %q, but the languages are %s", name, languageNames)
	}
	return language, nil
}

// input is the flags by which every command finds its programs.
type input struct {
	named    []string
	language **frontend.Language
}

func inputFlags(flags *flag.FlagSet) *input {
	in := &input{language: languageFlag(flags, "the `LANGUAGE`; by default that of the extension, of LPGO_LANG, or a guess")}
	flags.Func("i", "read the program from `FILE`", func(path string) error {
		in.named = append(in.named, path)
		return nil
	})
	return in
}

func (in *input) paths(args []string) []string {
	if paths := append(in.named, args...); len(paths) > 0 {
		return expanded(paths)
	}
	return []string{stdinPath}
}

// An opened is a file that has been read, with its language if that is not left to a guess.
type opened struct {
	path     string
	file     *source.File
	language *frontend.Language
}

// one reads the single program of a command.
func (in *input) one(args []string) (*opened, error) {
	paths := in.paths(args)
	if len(paths) > 1 {
		return nil, usagef("expected one program, but got %s and %s%s", paths[0], paths[1], commandHint(paths[0]))
	}
	return in.open(paths[0])
}

func (in *input) open(path string) (o *opened, err error) {
	o = &opened{path: path, language: *in.language}
	if o.language == nil {
		o.language = frontend.OfFile(path)
	}
	if o.language == nil {
		if o.language, err = defaultLanguage(); err != nil {
			return nil, err
		}
	}
	if path == stdinPath {
		o.file, err = readStandardInput()
	} else if o.file, err = tester.ReadFile(path); err != nil {
		err = fmt.Errorf("%w%s", err, commandHint(path))
	}
	return o, err
}

func readStandardInput() (*source.File, error) {
	if isTerminal(os.Stdin) {
		end := "Ctrl-D"
		if runtime.GOOS == "windows" {
			end = "Ctrl-Z and Enter"
		}
		tell("waiting for a program: type it and end with " + end + ", or see `lpgo help`")
	}
	return source.Read("<stdin>", os.Stdin)
}

func (o *opened) load(typing frontend.Typing) (*frontend.Program, error) {
	program, err := frontend.Load(o.file, o.language, typing)
	if err != nil {
		return nil, err
	}
	return program, nil
}

// protect refuses an output path that leads to the program's own file.
func (o *opened) protect(output string) error {
	read, err := os.Stat(o.path)
	if o.path == stdinPath {
		read, err = os.Stdin.Stat()
	}
	written, unwritten := os.Stat(output)
	if err == nil && unwritten == nil && read.Mode().IsRegular() && os.SameFile(read, written) {
		return usagef("the output %s is the program's own file; choose another name with -o", rt.Printable(output))
	}
	return nil
}
