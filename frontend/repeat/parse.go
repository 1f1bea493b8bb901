package repeat

import (
	"slices"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Parse returns the tree of a program.
func Parse(text string) (program *Program, err *source.Diagnostic) {
	defer source.Catch(&err)
	separators := scan.Separators(scan.Ident, "skip", "break", "repeat", "if", "{", "int", "array", "proc")
	p := parser{scan.NewCursor(Tokens, text, advise, separators)}

	program = &Program{Globals: p.declarations()}
	for p.At("proc", "nullproc") {
		if !p.Accept("nullproc") {
			program.Procs = append(program.Procs, p.procedure())
		}
		p.Accept(";")
	}
	program.Body = p.sequence()
	p.Expect(scan.EOF)
	program.Comments = p.Comments()
	return program, nil
}

type parser struct{ *scan.Cursor }

func (p parser) declarations() []*Decl {
	var decls []*Decl
	for p.At("int", "var", "array", "nullvar") {
		if !p.Accept("nullvar") {
			decls = append(decls, p.declaration())
		}
		p.Expect(";")
	}
	return decls
}

// declaration parses `int x` or `array a[3]`, or the spec's `var(x)` or `array(a, 3)`.
func (p parser) declaration() *Decl {
	start, d := p.Advance(), &Decl{}
	bracketed := start.Kind == "var" || start.Kind == "array" && p.At("(")
	if bracketed {
		p.Open("(")
	}
	d.Name = p.Expect(scan.Ident).Text
	if start.Kind == "array" {
		if bracketed {
			p.Expect(",")
		} else {
			p.Open("[")
		}
		d.Form, d.Size = ArrayDecl, p.Number(64)
	}
	if start.Kind != "int" {
		p.Close()
	}
	d.Span = p.Since(start)
	return d
}

func (p parser) procedure() *Proc {
	start := p.Expect("proc")
	proc := &Proc{Param: &Decl{Form: RefParam}}
	proc.Decl = &Decl{Form: ProcDecl, Name: p.Expect(scan.Ident).Text, Proc: proc}
	p.Open("(")
	mode := p.Token
	if !p.Accept("ref") {
		p.Expect("val")
		proc.Param.Form = ValParam
	}
	proc.Param.Name = p.Expect(scan.Ident).Text
	proc.Param.Span = p.Since(mode)
	p.Close()
	proc.Body = p.block()
	proc.Decl.Span = p.Since(start)
	return proc
}

func (p parser) block() *Block {
	start := p.Token
	p.Open("{")
	decls, body := p.declarations(), p.sequence()
	p.Close()
	return &Block{p.Since(start), decls, body}
}

func (p parser) sequence() Cmd {
	start := p.Token
	var cmds []Cmd
	for more := true; more; {
		latest := p.Token
		cmds = append(cmds, p.command())
		more = p.Separator(start, latest)
	}
	if len(cmds) == 1 {
		return cmds[0]
	}
	return &Seq{p.Since(start), cmds}
}

// enclosed parses what follows keyword. That is a level of nesting, unless a
// bracket follows, which counts for both.
func (p parser) enclosed(keyword scan.Token, parse func() Cmd) Cmd {
	if !p.At("(", "{") {
		p.Nest(keyword)
		defer p.Unnest()
	}
	return parse()
}

func (p parser) command() Cmd {
	start := p.Token
	switch start.Kind {
	case "skip":
		return &Skip{p.Advance().Span}
	case "break":
		return &Break{p.Advance().Span}
	case "{":
		return p.block()
	case "(":
		p.Open("(")
		group := p.sequence()
		p.Close()
		return group
	case "repeat":
		body := p.enclosed(p.Advance(), p.sequence)
		p.Expect("forever")
		return &Repeat{p.Since(start), body}
	case "if":
		return p.conditional()
	case scan.Ident:
		target := p.location()
		if name, ok := target.(*Name); ok && p.At("(") {
			arg := p.bracketed("(")
			return &Call{Span: p.Since(start), Name: name, Arg: arg}
		}
		p.Expect(":=")
		value := p.expression()
		return &Assign{p.Since(start), target, value}
	}
	panic(p.Unexpected())
}

func (p parser) conditional() *If {
	start, c := p.Token, &If{}
	for p.At("if") {
		keyword := p.Advance()
		cond := p.expression()
		then := p.enclosed(p.Expect("then"), p.sequence)
		c.Arms = append(c.Arms, Arm{p.Since(keyword), cond, then})
		p.Expect("else")
	}
	c.Else = p.command()
	if inner, ok := c.Else.(*If); ok {
		c.Arms, c.Else = append(c.Arms, inner.Arms...), inner.Else
	}
	c.Span = p.Since(start)
	return c
}

// location parses `x` or `a[i]`.
func (p parser) location() Expr {
	start := p.Expect(scan.Ident)
	name := &Name{Span: start.Span, Text: start.Text}
	if !p.At("[") {
		return name
	}
	index := p.bracketed("[")
	return &Element{p.Since(start), name, index}
}

func (p parser) bracketed(bracket scan.Kind) Expr {
	p.Open(bracket)
	e := p.expression()
	p.Close()
	return e
}

func (p parser) expression() Expr { return p.operators(0) }

// operators parses an expression whose operators have the given precedence or more.
func (p parser) operators(level int) Expr {
	if level == len(levels) {
		return p.atom()
	}
	start, op := p.Token, levels[level][0]
	if op.prefix {
		if !p.At(op.Token) {
			return p.operators(level + 1)
		}
		p.Nest(p.Advance())
		operand := p.operators(level)
		p.Unnest()
		return &Operation{p.Since(start), op, []Expr{operand}}
	}

	chain := scan.Chain[Expr]{
		SoFar: func(at source.Span) Expr { return &SoFar{at, op.GivesBool} },
		Join:  func(segments []Expr, at source.Span) Expr { return &Chain{at, segments} },
	}
	isNext := func(op *Op) bool { return p.At(op.Token) }
	more := func() bool { return slices.ContainsFunc(levels[level], isNext) }
	return chain.Parse(p.Cursor, start, p.operators(level+1), more, func(left Expr) Expr {
		op := levels[level][slices.IndexFunc(levels[level], isNext)]
		p.Advance()
		right := p.operators(level + 1)
		return &Operation{p.Since(start), op, []Expr{left, right}}
	})
}

func (p parser) atom() Expr {
	switch start := p.Token; start.Kind {
	case scan.Num:
		return &IntLit{start.Span, p.Number(64)}
	case scan.Bool:
		return &BoolLit{start.Span, p.Advance().Text == "true"}
	case scan.Ident:
		return p.location()
	case "(":
		return p.bracketed("(")
	}
	panic(p.Unexpected())
}

// advise recognises the syntax errors that are particular to Repeat.
func advise(c *scan.Cursor, expected scan.Kind) string {
	switch {
	case expected == ":=" && c.At("="):
		return "write `:=` to assign; `=` compares"
	case expected == ";" && c.At(":=", "="):
		return "a declaration gives no value: write `int x; x := 0`"
	case c.At(":="):
		return "write `=` to compare; `:=` assigns"
	case expected == "else":
		return "every `if` has an `else`: add `else skip` if there is nothing to do"
	case expected == "forever" && c.At(scan.EOF, "}", ")"):
		return "add `forever` to end the loop"
	case expected == "val":
		return "a procedure has one parameter, written `val x` or `ref x`"
	case expected == "" && c.At("int", "array", "var"):
		return "variables are declared first, in the program (before its procedures) or in a block"
	case expected == "" && c.At("proc"):
		return "procedures are declared after the global variables and before the first command"
	case expected == "" && c.At(scan.EOF) && c.Previous.Kind == ";":
		return "remove the last `;`, or add a command after it: a program ends with a command"
	}
	return ""
}
