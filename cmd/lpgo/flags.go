package main

import (
	"context"
	"errors"
	"flag"
	"io"
	"strings"
)

// A command is one of lpgo's.
type command struct {
	name      string // empty for bare lpgo
	arguments string
	summary   string
	details   string
	// define declares the command's flags, and returns what it does once they are set.
	define func(*flag.FlagSet) action
}

// An action is given the arguments that are not flags.
type action func(ctx context.Context, args []string) error

func (c *command) title() string { return strings.TrimSpace("lpgo " + c.name) }

func (c *command) flags() (*flag.FlagSet, action) {
	flags := flag.NewFlagSet(c.title(), flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	return flags, c.define(flags)
}

func dispatch(ctx context.Context, args []string) error {
	c := commandNamed("")
	if len(args) > 0 {
		if args[0] == "-version" || args[0] == "--version" {
			args[0] = "version"
		}
		if named := commandNamed(args[0]); named != nil && named != c {
			c, args = named, args[1:]
		}
	}
	flags, act := c.flags()
	operands, err := parseAnywhere(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return show(helpOf(c))
	case err != nil:
		return usagef("%v\nusage: %s %s\nSee `%s`.", err, c.title(), c.arguments, strings.TrimSpace("lpgo help "+c.name))
	}
	return act(ctx, operands)
}

// parseAnywhere parses flags that may come before or after the operands, until "--".
func parseAnywhere(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for len(args) > 0 {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		rest := flags.Args()
		if parsed := len(args) - len(rest); len(rest) == 0 || parsed > 0 && args[parsed-1] == "--" {
			return append(operands, rest...), nil
		}
		operands, args = append(operands, rest[0]), rest[1:]
	}
	return operands, nil
}

// nameFlag declares a flag that names something, such as a file, and refuses an empty name.
func nameFlag(flags *flag.FlagSet, name, usage string) *string {
	given := new(string)
	flags.Func(name, usage, func(value string) error {
		if *given = value; value == "" {
			return errors.New("the name is empty")
		}
		return nil
	})
	return given
}

func noOperands(args []string) error {
	if len(args) > 0 {
		return usagef("unexpected argument %s", args[0])
	}
	return nil
}
