package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"lpgo/cmd/lpgo/lsp"
	"lpgo/codegen/gobuild"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/frontend/style"
	"lpgo/rt"
)

func defineFormat(flags *flag.FlagSet) action {
	in := inputFlags(flags)
	write := flags.Bool("w", false, "write the result to each file, and not to standard output")
	list := flags.Bool("l", false, "list the files whose layout differs, and print no program")
	return func(ctx context.Context, args []string) (outcome error) {
		for _, path := range programsUnder(in.paths(args)) {
			err := format(in, path, *write, *list)
			if _, misused := errors.AsType[usageError](err); misused || rt.IsClosedPipe(err) {
				return err
			} else if err != nil {
				report(ctx, err)
				outcome = exitStatus(failure)
			}
		}
		return outcome
	}
}

// programsUnder puts in place of each folder the files in it that have a language's own extension, which .java is not.
func programsUnder(paths []string) (all []string) {
	for _, given := range paths {
		if info, err := os.Stat(given); err != nil || !info.IsDir() {
			all = append(all, given)
			continue
		}
		_ = fs.WalkDir(os.DirFS(given), ".", func(name string, found fs.DirEntry, err error) error {
			if language := frontend.OfFile(name); err != nil || !found.IsDir() && language != nil && language != frontend.FunJava {
				all = append(all, filepath.Join(given, name)) // reading it reports any error
			} else if found.IsDir() && name != "." && strings.HasPrefix(found.Name(), ".") {
				return fs.SkipDir
			}
			return nil
		})
	}
	return all
}

func format(in *input, path string, write, list bool) error {
	if write && path == stdinPath {
		return usagef("-w needs a file to write to")
	}
	o, err := in.open(path)
	if err != nil {
		return err
	}
	program, invalid := frontend.Parse(o.file, o.language)
	if invalid != nil {
		return invalid
	}
	formatted, err := source.EncodeLike(o.file.Saved, style.Format(program))
	if err != nil {
		return source.Unreadable(path, err)
	}
	differs := !bytes.Equal(formatted, o.file.Saved)
	if list && differs {
		err = show(o.file.Name + "\n")
	}
	switch {
	case write && differs && len(formatted) > source.MaxSize:
		return fmt.Errorf("will not write %s: formatted, %w", rt.Printable(path), source.ErrTooLarge)
	case write && differs:
		return cmp.Or(gobuild.Rewrite(path, formatted), err)
	case !write && !list:
		return show(string(formatted))
	}
	return err
}

func defineLSP(flags *flag.FlagSet) action {
	flags.Bool("stdio", true, "talk over standard input and output, which is the only way; some editors pass it")
	language := languageFlag(flags, "the `LANGUAGE` of a file that neither the editor nor its extension gives one")
	return func(ctx context.Context, args []string) error {
		fallback, err := defaultLanguage()
		if err := cmp.Or(noOperands(args), err); err != nil {
			return err
		}
		return lsp.Serve(ctx, struct {
			io.ReadCloser
			io.Writer
		}{io.NopCloser(os.Stdin), os.Stdout}, versionName(), cmp.Or(*language, fallback))
	}
}
