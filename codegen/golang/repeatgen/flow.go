package repeatgen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
)

// code is the translation of a command.
type code struct {
	lines []jen.Code
	// stops says that control never reaches its end, by Go's own rules. What
	// follows is then left out, as vet would call it unreachable.
	stops bool
}

func plain(lines ...jen.Code) code { return code{lines: lines} }

func (c *code) add(lines ...jen.Code) { c.lines = append(c.lines, lines...) }

// function makes c the body of a function, which returns whether a break left it if one can.
func (c code) function(header *jen.Statement, mayBreak bool) *jen.Statement {
	if !mayBreak {
		return header.Block(c.lines...)
	}
	if !c.stops {
		c.add(jen.Return(jen.False()))
	}
	return header.Bool().Block(c.lines...)
}

// An enclosure is something that a break has to get out of.
type enclosure struct {
	kind        enclosureKind
	left        bool       // some generated code leaves it
	restores    []jen.Code // of a scope: what to do on leaving
	ifNeverLeft []func()
}

type enclosureKind uint8

const (
	scope enclosureKind = iota
	loop
	function
)

func (g *generator) within(e *enclosure, translate func() code) code {
	g.enclosures = append(g.enclosures, e)
	defer func() { g.enclosures = g.enclosures[:len(g.enclosures)-1] }()
	return translate()
}

// leave returns the statements that undo the declarations of e, the latest first.
func (e *enclosure) leave() []jen.Code {
	e.left = true
	restores := slices.Clone(e.restores)
	slices.Reverse(restores)
	return restores
}

// breakOut returns the statements of a break.
func (g *generator) breakOut() (lines []jen.Code) {
	for i := len(g.enclosures) - 1; ; i-- {
		e := g.enclosures[i]
		switch lines = append(lines, e.leave()...); e.kind {
		case loop:
			return append(lines, jen.Break())
		case function:
			return append(lines, jen.Return(jen.True()))
		}
	}
}

// scope translates declarations and the body in which they hold.
func (g *generator) scope(declare func(*enclosure) []jen.Code, translate func() code) code {
	e := &enclosure{kind: scope}
	declarations := declare(e)
	body := g.within(e, translate)
	if body.lines = append(declarations, body.lines...); !body.stops {
		body.add(e.leave()...)
	}
	if !e.left {
		for _, settle := range e.ifNeverLeft {
			settle()
		}
	}
	return body
}

// A goBlock is what stands between a pair of Go's braces.
type goBlock struct {
	declared map[string]bool
	ended    bool
	joined   *goBlock // If it turned out to need no braces, this is the block around it.
}

// actual returns the block that has the braces.
func (b *goBlock) actual() *goBlock {
	for b.joined != nil {
		b = b.joined
	}
	return b
}

// inBraces translates what will stand in a Go block of its own.
func (g *generator) inBraces(translate func() code) code {
	outer := g.braces
	g.braces = &goBlock{declared: map[string]bool{}}
	defer func() { g.braces.ended, g.braces = true, outer }()
	return translate()
}

// passOn returns the statement that makes a call, and passes on a break that comes out of it.
func (g *generator) passOn(call jen.Code, mayBreak bool) jen.Code {
	if !mayBreak {
		return call
	}
	return jen.If(call).Block(g.breakOut()...)
}

// apart puts a piece of a very large body in a function literal of its own.
func (g *generator) apart(translate func() code) code {
	literal := &enclosure{kind: function}
	body := g.within(literal, func() code { return g.inBraces(translate) })
	return plain(g.passOn(gocode.Apart(body.function(jen.Func().Params(), true)).Code, literal.left))
}
