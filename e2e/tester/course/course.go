// Package course says which programs a course defines. lpgo settles many points
// that the specs leave open, and accepts more spellings than they do. A student's
// interpreter may differ on those, so it must not be accused over them.
package course

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// Rules are those of one language's course.
type Rules struct {
	Language *frontend.Language
	// ClassFirst puts a FUNJAVA class before its interfaces, as `java FILE` needs. The spec has it last.
	ClassFirst bool
}

// Spell returns a program as the course writes it.
func (r Rules) Spell(tree frontend.Tree) string {
	if program, ok := tree.(*repeat.Program); ok {
		return spellRepeat(program)
	}
	text := tree.Format()
	if interfaces, class, found := strings.Cut(text, "class "); found && r.ClassFirst {
		return "class " + class + interfaces
	}
	return text
}

// Open returns a point that the course leaves open and that a small program touches, or "".
func (r Rules) Open(text string) string {
	tokens := scan.Tokens(r.Language.Tokens, text)
	program, invalid := frontend.Load(&source.File{Text: text}, r.Language, frontend.Checked)
	if invalid != nil && (strings.HasPrefix(invalid.Message, "Integer literal") || slices.ContainsFunc(tokens, r.isTooLarge)) {
		return "a literal that is too large"
	}
	if r.Language == frontend.Lists && meetsSizeLimit(program) {
		return "how long a list may be"
	}
	switch r.Language {
	case frontend.Repeat:
		return openInRepeat(program, tokens, invalid)
	case frontend.FunJava:
		return r.openInFunJava(program, tokens, invalid)
	case frontend.Lists:
		return openInLists(program)
	}
	if tree, parsed := program.Tree.(*lpo.Program); parsed && r.Language == frontend.Vectors && mayBeHuge(tree, program) {
		return "how large a vector may be"
	}
	for i, token := range tokens {
		isPrefix := func(word string) bool { return strings.HasPrefix(token.Text, word) }
		switch {
		case token.Kind == scan.Ident && slices.ContainsFunc(sharedKeywords(), isPrefix):
			return "a name that starts with a keyword"
		case i > 0 && token.Start == tokens[i-1].End && tokens[i-1].Kind == scan.Num && (token.Kind == scan.Num || token.Kind == scan.Ident):
			return "a number that runs into another token"
		case token.Text == "_":
			return "a name that starts with `_`"
		}
	}
	return ""
}

// A lexer may refuse such a literal before its parser meets an earlier mistake.
func (r Rules) isTooLarge(token scan.Token) bool {
	bits := 32
	if r.Language == frontend.Repeat {
		bits = 62
	}
	_, err := strconv.ParseInt(token.Text, 0, bits)
	return token.Kind == scan.Num && errors.Is(err, strconv.ErrRange)
}

// sharedKeywords returns those of all the years whose lexers come from one piece of lab code, which takes a keyword wherever it starts.
var sharedKeywords = sync.OnceValue(func() (words []string) {
	for _, language := range frontend.Languages {
		if language.Dialect != nil && language != frontend.Lists {
			words = append(words, language.Tokens.Words()...)
		}
	}
	return words
})

// mayBeHuge reports whether a program can make a vector that a plain array would not hold.
// A dimension that is computed counts only if the run meets lpgo's own limit.
func mayBeHuge(tree *lpo.Program, program *frontend.Program) (huge bool) {
	lpo.Inspect(tree.Body, func(node interface{ Place() source.Span }) {
		if e, ok := node.(*lpo.Operation); ok && e.Op == lpo.MakeUnit {
			dimension, isLiteral := e.Operands[1].(*lpo.IntLit)
			huge = huge || isLiteral && dimension.Value > 1<<20
		}
	})
	return huge || meetsSizeLimit(program)
}

func meetsSizeLimit(program *frontend.Program) bool {
	return DynamicError(program.File.Text, program.Language, frontend.Unchecked) == string(rt.TooManyElements)
}

// The spec of lists evaluates both operands of && and ||, and the course's code does not.
func openInLists(program *frontend.Program) (open string) {
	tree, parsed := program.Tree.(*lpo.Program)
	if !parsed {
		return ""
	}
	var skippable source.Span
	lpo.Inspect(tree.Body, func(node interface{ Place() source.Span }) {
		e, ok := node.(*lpo.Operation)
		switch {
		case !ok:
		case (e.Op == lpo.And || e.Op == lpo.Or) && e.Start >= skippable.End:
			skippable = source.Span{Start: e.Operands[0].Place().End, End: e.End}
		case e.Op == lpo.And || e.Op == lpo.Or:
			skippable.Start = min(skippable.Start, e.Operands[0].Place().End)
		case (e.Op == lpo.Div || e.Op == lpo.Top || e.Op == lpo.Pop) && skippable.Start <= e.Start && e.End <= skippable.End:
			open = "whether `&&` and `||` evaluate a right side that may fail"
		}
	})
	return open
}

func (r Rules) openInFunJava(program *frontend.Program, tokens []scan.Token, invalid *frontend.Error) string {
	tree, parsed := program.Tree.(*funjava.Program)
	switch {
	case !parsed && isBalanced(tokens):
		return "whether other Java is refused"
	case !parsed:
		return ""
	case tree.Local == nil:
		return "a main with no declaration"
	case len(tree.Warnings(program.File.Text)) > 0:
		return "a program that Java refuses"
	case invalid == nil && tree.Printed.Facts().Type != funjava.Int && tree.Printed.Facts().Type != funjava.Boolean:
		return "how a lambda prints"
	case program.File.Text != r.Spell(tree):
		return "a spelling or an order that the spec does not show"
	case slices.ContainsFunc(tree.Names, func(name string) bool { return len(name) > 1 && name != tree.Args.Text }):
		return "a name of more than one letter"
	case slices.ContainsFunc(tree.Interfaces, func(i *funjava.Interface) bool { return i.Method.Text != "m" }):
		return "a method that is not called m"
	case invalid == nil && Outcome(program.File.Text, r.Language, frontend.Checked) != Succeeds:
		return "how deep calls may go"
	}
	return ""
}

func isBalanced(tokens []scan.Token) bool {
	counts := map[scan.Kind]int{}
	for _, token := range tokens {
		counts[token.Kind]++
	}
	return counts["("] == counts[")"] && counts["{"] == counts["}"]
}
