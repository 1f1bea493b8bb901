// Package feature lists what a program uses: constructs, what stands next to
// what, the types that meet, and its error. The tester tells bugs apart by the
// features that go with them, and picks a suite's programs to cover them all.
package feature

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/frontend/term"
	"lpgo/rt"
)

// A Set is features, each a short description.
type Set map[string]bool

func (s Set) add(format string, args ...any) { s[fmt.Sprintf(format, args...)] = true }

// HasAll reports whether s has every one of the features.
func (s Set) HasAll(features []string) bool {
	return !slices.ContainsFunc(features, func(f string) bool { return !s[f] })
}

// Of returns the features of a small program that ends.
func Of(text string, language *frontend.Language, typing frontend.Typing) Set {
	s, tokens := Set{}, scan.Tokens(language.Tokens, text)
	program, invalid := frontend.Load(&source.File{Text: text}, language, typing)
	if program.Tree == nil {
		// The rest of a program that does not parse has no say in what happens to it.
		at, _ := slices.BinarySearchFunc(tokens, invalid.Span.Start, func(t scan.Token, start int32) int { return int(t.Start - start) })
		before, found := kindAt(tokens, at-1), kindAt(tokens, at)
		expected, _, _ := strings.Cut(invalid.Message, ",")
		s.add("a syntax error")
		if before == ";" && (found == scan.EOF || found == "}") {
			s.add("a syntax error: a last `;` before %s", found)
			s.add("a syntax error: nothing but %s follows a `;`", found)
		}
		if word := strings.ToLower(expected[strings.LastIndex(expected, " ")+1:]); slices.Contains(language.Tokens.Words(), word) {
			s.add("a syntax error: the part that `%s` opens is left out", word)
		}
		s.add("a syntax error after %s", before)
		s.add("a syntax error between %s and %s", before, found)
		s.add("a syntax error: %s", strings.TrimRightFunc(strings.Split(expected, "(")[0], func(r rune) bool { return r == ' ' }))
		return s
	}
	s.addTokens(tokens, language)
	root := program.Tree.Term()
	s.addTerm(root, nil)
	if invalid == nil {
		err := interp.RunFor(context.Background(), program, pass.O0, rt.NewOutput(io.Discard, false), 2*rt.MaxDepth)
		invalid, _ = errors.AsType[*frontend.Error](err)
	}
	if invalid != nil {
		s.addError(invalid, root)
	}
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		s.addTypes(tree)
	case *repeat.Program:
		for event := range course.Observe(tree).Events {
			s.add("at run time %s", event)
		}
	}
	return s
}

func kindAt(tokens []scan.Token, i int) scan.Kind {
	if i < 0 || i >= len(tokens) {
		return scan.EOF
	}
	return tokens[i].Kind
}

func (s Set) addTokens(tokens []scan.Token, language *frontend.Language) {
	for i, token := range tokens {
		s.add("the tokens %s %s", token.Kind, kindAt(tokens, i+1))
		switch isPrefix := func(word string) bool { return strings.HasPrefix(token.Text, word) }; {
		case token.Kind == scan.Ident && slices.ContainsFunc(language.Tokens.Words(), isPrefix):
			s.add("a name that starts with a keyword")
		case token.Kind == scan.Ident && strings.ContainsAny(token.Text, "_0123456789"):
			s.add("a name with a digit or _")
		case token.Kind == scan.Num && len(token.Text) > 1 && token.Text[0] == '0':
			s.add("an octal number")
		case token.Kind == scan.Num && len(token.Text) > 4:
			s.add("a large number")
		}
	}
}

// constructor returns the head of a term, unless it is a name, a number or a list.
func constructor(t *term.Term) string {
	if t.Head == "" || t.Head[0] < 'A' || t.Head[0] > 'Z' {
		return ""
	}
	return t.Head
}

func (s Set) addTerm(t *term.Term, around []*term.Term) {
	if head := constructor(t); head != "" {
		s.add("%s", head)
		for i, arg := range t.Args {
			if constructor(arg) != "" {
				s.add("%s as part %d of %s", arg.Head, i+1, head)
				if head != "Print" && head != "Declare" { // which take any type
					s.add("%s as part of what has a rule for types", strings.Replace(arg.Head, "Snd", "Fst", 1))
				}
			}
		}
		for _, outer := range around {
			if t.Role == term.Statement && outer.Role == term.Statement {
				s.add("%s within %s", head, outer.Head)
			}
		}
		around = append(around, t)
	}
	for _, arg := range t.Args {
		s.addTerm(arg, around)
	}
}

// particulars matches what varies between two errors of one kind.
var particulars = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`-?\d+|(variable|Variable|Element|but|Interface|interface|method) \S+`)
})

func (s Set) addError(e *frontend.Error, root *term.Term) {
	message := particulars().ReplaceAllString(e.Message, "$1")
	if _, expected, isMismatch := strings.Cut(message, ", expected "); isMismatch {
		if message = "a wrong type"; !strings.ContainsAny(expected, "*[") && strings.Count(expected, " ") != 1 {
			s.add("a %s error: expected %s", e.Kind, expected)
		}
	}
	s.add("a %s error", e.Kind)
	s.add("a %s error: %s", e.Kind, message)
	for t := root; t != nil; {
		parent := t
		t = nil
		for i, arg := range flattened(parent.Args) {
			if arg.Span == e.Span && arg.Role != term.Detail {
				s.add("a %s error in part %d of %s: %s", e.Kind, min(i+1, 3), parent.Head, message)
				if blamesOperand := message == "a wrong type" || strings.HasPrefix(message, "Expecting"); e.Kind == source.Dynamic && !blamesOperand {
					s.add("a dynamic error at %s: %s", arg.Head, message)
				}
				return
			}
			if arg.Span.Start <= e.Span.Start && e.Span.End <= arg.Span.End {
				t = arg
			}
		}
	}
}

// flattened puts the items of lists in their place.
func flattened(terms []*term.Term) (flat []*term.Term) {
	for _, t := range terms {
		if t.Head == "" {
			flat = append(flat, t.Args...)
		} else {
			flat = append(flat, t)
		}
	}
	return flat
}

// Weight says how much it matters that a suite has a feature. The many
// combinations of neighbours count for less than a construct or a kind of error.
func Weight(feature string) int {
	switch {
	case strings.HasPrefix(feature, "the tokens"):
		return 1
	case strings.Contains(feature, "as part") || strings.Contains(feature, "within") || strings.Contains(feature, "error after") || strings.Contains(feature, "error between"):
		return 3
	case strings.Contains(feature, "error in part"):
		return 20
	}
	return 60
}
