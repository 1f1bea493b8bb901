package funjava

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend/source"
)

// This file has the rules that come from Java itself, with the sections of the
// Java Language Specification (JLS) for Java 17.

// integer parses a literal (JLS 3.10.1). One that is not decimal gives all 32 bits, the sign too.
func (p parser) integer() int32 {
	token := p.Token
	digits, base := strings.ToLower(token.Text), 10
	switch {
	case strings.HasPrefix(digits, "0x"):
		digits, base = digits[2:], 16
	case strings.HasPrefix(digits, "0b"):
		digits, base = digits[2:], 2
	case strings.HasPrefix(digits, "0"):
		base = 8
	}
	bits := 32
	if base == 10 {
		bits = 31
	}
	value, err := strconv.ParseUint(strings.ReplaceAll(digits, "_", ""), base, bits)
	d := &source.Diagnostic{Kind: source.Syntax, Span: token.Span, Message: "Integer literal " + source.Shorten(token.Text)}
	switch {
	case strings.Trim(digits, "_") != digits || err != nil && err.(*strconv.NumError).Err == strconv.ErrSyntax:
		d.Message += " is malformed"
		d.Help = fmt.Sprintf("write digits in base %d, with `_` only between them; a long is outside FUNJAVA", base)
	case err != nil:
		d.Message += " is too large"
		d.Help = "integers have 32 bits, so the largest literal is 2147483647, or 0xffffffff for -1"
	default:
		p.Advance()
		return int32(value)
	}
	panic(d)
}

// An escape is a Unicode escape, which Java reads before all else, even in a comment (JLS 3.3).
type escape struct {
	source.Span
	stands rune // -1 if it is malformed
}

func escapesIn(text string, at source.Span) (escapes []escape) {
	for i := int(at.Start); i < int(at.End)-1; i++ {
		if text[i] != '\\' {
			continue
		}
		if text[i+1] == 'u' {
			digits := strings.TrimLeft(text[i+1:at.End], "u")
			e := escape{source.Span{Start: int32(i), End: at.End - int32(max(0, len(digits)-4))}, -1}
			if code, err := strconv.ParseUint(digits[:min(4, len(digits))], 16, 16); err == nil && len(digits) >= 4 {
				e.stands = rune(code)
			}
			escapes = append(escapes, e)
		}
		i++ // a second backslash starts no escape
	}
	return escapes
}

// refuseEscapes fails at an escape that would end a comment early in Java.
func refuseEscapes(text string, comments []source.Comment) {
	for _, comment := range comments {
		escapes, isLine := escapesIn(text, comment.Span), text[comment.Start+1] == '/'
		for i, e := range escapes {
			before := rune(text[e.Start-1])
			if i > 0 && escapes[i-1].End == e.Start {
				before = escapes[i-1].stands
			}
			closes := !isLine && (e.stands == '/' && before == '*' && e.Start > comment.Start+2 || e.stands == '*' && text[e.End] == '/')
			if closes || isLine && (e.stands == '\n' || e.stands == '\r') {
				panic(&source.Diagnostic{
					Kind: source.Syntax, Span: e.Span, Message: "Unicode escape " + text[e.Start:e.End] + " is outside FUNJAVA",
					Help: "Java reads it as the end of this comment: remove it, or write the character itself",
				})
			}
		}
	}
}

// Warnings returns what Java refuses in a program that lpgo runs, in source order.
func (p *Program) Warnings(text string) []*source.Diagnostic {
	w := &warner{visible: map[string]Word{p.Args.Text: p.Args}}
	if !p.Public {
		w.warn(p.Header, "Java starts only a main that is public", "write `public static void main`")
	}
	w.name(p.Args)
	w.typeName(p.Class)
	for _, decl := range p.Interfaces {
		w.typeName(decl.Name)
		w.name(decl.Method)
		for _, param := range decl.Params {
			w.name(param.Word)
		}
		if method := decl.Method; len(decl.Params) == 0 && slices.Contains(methodsOfObject, method.Text) {
			w.warn(method.Span, "Java takes "+method.Text+"() for a method of Object, so "+decl.Name.Text+" is not a functional interface", "rename the method")
		}
	}
	if local := p.Local; local != nil {
		if w.declare(local.Var.Word); local.Var.Text == "System" {
			w.warn(local.Var.Span, "In Java a variable named System hides the class, so System.out cannot be found", "rename the variable")
		}
		w.expression(local.Value)
	}
	w.expression(p.Printed)
	for _, comment := range p.Comments {
		for _, e := range escapesIn(text, comment.Span) {
			if e.stands < 0 {
				w.warn(e.Span, "Java refuses an illegal Unicode escape, even in a comment", "write `\\\\u`, or four hexadecimal digits after `\\u`")
			}
		}
	}
	slices.SortStableFunc(w.found, func(a, b *source.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return w.found
}

// methodsOfObject are its public ones with no parameters (JLS 9.2, 9.8).
var methodsOfObject = strings.Fields("hashCode toString getClass notify notifyAll wait")

type warner struct {
	visible map[string]Word
	found   []*source.Diagnostic
}

func (w *warner) warn(at source.Span, message, help string) *source.Diagnostic {
	w.found = append(w.found, &source.Diagnostic{Kind: source.Warning, Span: at, Message: message, Help: help})
	return w.found[len(w.found)-1]
}

// name checks any name that is declared (JLS 3.9).
func (w *warner) name(name Word) {
	if name.Text == "_" {
		w.warn(name.Span, "In Java _ is a keyword, and cannot be a name", "choose another name")
	}
}

// typeName checks that of a class or interface (JLS 3.8, 6.4.1).
func (w *warner) typeName(name Word) {
	switch w.name(name); name.Text {
	case "var", "yield", "record", "sealed", "permits":
		w.warn(name.Span, "Java does not allow "+name.Text+" as the name of a type", "choose another name")
	case "String", "System":
		w.warn(name.Span, "In Java a type named "+name.Text+" hides java.lang."+name.Text+", which main needs", "choose another name")
	}
}

// declare checks a variable of main or of a lambda, which may hide no other (JLS 6.4).
func (w *warner) declare(name Word) (undo func()) {
	w.name(name)
	if earlier, hides := w.visible[name.Text]; hides {
		w.warn(name.Span, "Java refuses this: variable "+name.Text+" is already defined in method main", "").
			Because(earlier.Span, "rename it, or the outer variable")
		return func() {}
	}
	w.visible[name.Text] = name
	return func() { delete(w.visible, name.Text) }
}

func (w *warner) expression(expr Expr) {
	var parts []Expr
	switch e := expr.(type) {
	case *Lambda:
		for _, param := range e.Params {
			defer w.declare(param.Word)()
		}
		parts = []Expr{e.Body}
	case *Sum:
		parts = []Expr{e.Left, e.Right}
	case *Call:
		parts = append([]Expr{e.Receiver}, e.Args...)
	case *Chain:
		parts = e.Segments
	}
	for _, part := range parts {
		w.expression(part)
	}
}
