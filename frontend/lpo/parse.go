package lpo

import (
	"slices"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Parse returns the tree of a program, with its names resolved.
func Parse(dialect *Dialect, text string) (program *Program, err *source.Diagnostic) {
	defer source.Catch(&err)
	starters := []scan.Kind{scan.Ident, "var", "print", "if", "while", dialect.loop[0]}
	p := parser{scan.NewCursor(dialect.Tokens, text, dialect.advise, scan.Separators(starters...)), dialect}
	body := &Block{source.Span{End: int32(len(text))}, p.statements()}
	p.Expect(scan.EOF)

	program = &Program{Dialect: dialect, Body: body, Comments: p.Comments()}
	resolve(program)
	return program, nil
}

// parser is a recursive-descent parser with one token of lookahead.
type parser struct {
	*scan.Cursor
	*Dialect
}

func (p parser) statements() []Stmt {
	stmts := []Stmt{p.statement()}
	for p.Accept(";") {
		stmts = append(stmts, p.statement())
	}
	return stmts
}

func (p parser) block() *Block {
	start := p.Token
	p.Open("{")
	stmts := p.statements()
	p.Close()
	return &Block{p.Since(start), stmts}
}

func (p parser) statement() Stmt {
	start := p.Token
	switch {
	case p.Accept("var"):
		name, value := p.binding()
		return &Declare{p.Since(start), name, value}
	case p.At(scan.Ident):
		name, value := p.binding()
		return &Assign{p.Since(start), name, value}
	case p.Accept("print"):
		value := p.expression()
		return &Print{p.Since(start), value}
	case p.Accept("if"):
		s := &If{Cond: p.parenthesised(), Then: p.block()}
		if p.needsElse || p.At("else") {
			p.Expect("else")
			s.Else = p.block()
		}
		s.Span = p.Since(start)
		return s
	case p.Accept("while"):
		cond, body := p.parenthesised(), p.block()
		return &While{p.Since(start), cond, body}
	case p.At(p.loop[0]):
		return p.forLoop()
	}
	panic(p.Unexpected())
}

func (p parser) binding() (*Ident, Expr) {
	name := p.ident()
	p.Expect("=")
	return name, p.expression()
}

func (p parser) forLoop() *For {
	start, s := p.Token, &For{}
	for _, part := range p.loop {
		switch part {
		case scan.Ident:
			s.Name = p.ident()
		case collection:
			s.Over = p.expression()
		case "(":
			p.Open(part)
		case ")":
			p.Close()
		default:
			p.Expect(part)
		}
	}
	s.Body = p.block()
	s.Span = p.Since(start)
	return s
}

func (p parser) ident() *Ident {
	token := p.Expect(scan.Ident)
	return &Ident{Node: Node{Span: token.Span}, Name: token.Text}
}

func (p parser) parenthesised() Expr {
	p.Open("(")
	e := p.expression()
	p.Close()
	return e
}

var chains = scan.Chain[Expr]{
	SoFar: func(at source.Span) Expr { return &SoFar{Node{Span: at}} },
	Join:  func(segments []Expr, at source.Span) Expr { return &Chain{Node{Span: at}, segments} },
}

func (p parser) expression() Expr { return p.binary(0) }

// binary parses operands joined by the operators of one level of precedence.
func (p parser) binary(level int) Expr {
	if level == len(p.infix) {
		return p.unary()
	}
	start := p.Token
	var op Op
	more := func() (found bool) {
		op, found = p.operator(p.infix[level])
		return found
	}
	return chains.Parse(p.Cursor, start, p.binary(level+1), more, func(left Expr) Expr {
		p.Advance()
		return p.operation(start, op, left, p.binary(level+1))
	})
}

// operator returns which of ops the next token stands for, if any.
func (p parser) operator(ops []Op) (Op, bool) {
	if i := slices.IndexFunc(ops, func(op Op) bool { return p.At(operators[op].token) }); i >= 0 {
		return ops[i], true
	}
	return 0, false
}

// operation returns the node of what has been parsed since start.
func (p parser) operation(start scan.Token, op Op, operands ...Expr) Expr {
	return &Operation{Node: Node{Span: p.Since(start)}, Op: op, Operands: operands}
}

func (p parser) unary() Expr {
	start := p.Token
	if op, ok := p.operator(p.prefix); ok {
		p.Nest(p.Advance())
		operand := p.unary()
		p.Unnest()
		return p.operation(start, op, operand)
	}
	more := func() bool { return p.Collection == DictKind && p.At("[") }
	return chains.Parse(p.Cursor, start, p.atom(), more, func(dict Expr) Expr {
		p.Open("[")
		op, operands := Get, []Expr{dict, p.expression()}
		if p.Accept(":") {
			if op = Delete; !p.At("]") {
				op, operands = Update, append(operands, p.expression())
			}
		}
		p.Close()
		return p.operation(start, op, operands...)
	})
}

func (p parser) atom() Expr {
	start := p.Token
	switch start.Kind {
	case scan.Num:
		return &IntLit{Node{Span: start.Span}, int32(p.Number(32))}
	case scan.Bool:
		return &BoolLit{Node{Span: start.Span}, p.Advance().Text == "true"}
	case scan.Ident:
		return p.ident()
	case "(":
		return p.parenthesised()
	case "[":
		return p.collectionLiteral()
	}
	op, ok := p.calls[start.Kind]
	if !ok {
		panic(p.Unexpected())
	}
	p.Advance()
	return p.operation(start, op, p.two("(", ",")...)
}

func (p parser) collectionLiteral() Expr {
	start := p.Token
	switch p.Collection {
	case VectorKind:
		return p.operation(start, MakeUnit, p.two("[", ";")...)
	case DictKind:
		return p.operation(start, MakeDict, p.two("[", ":")...)
	}
	p.Open("[")
	elements := []Expr{p.expression()}
	for p.Accept(",") {
		elements = append(elements, p.expression())
	}
	p.Close()
	return p.operation(start, MakeList, elements...)
}

// two parses two expressions in brackets.
func (p parser) two(bracket, separator scan.Kind) []Expr {
	p.Open(bracket)
	first := p.expression()
	p.Expect(separator)
	second := p.expression()
	p.Close()
	return []Expr{first, second}
}

// advise recognises the syntax errors that are particular to these dialects.
func (d *Dialect) advise(c *scan.Cursor, expected scan.Kind) string {
	switch {
	case expected == "=" && c.At("=="):
		return "write `=` to assign; `==` compares"
	case expected == "=" && c.At("["):
		if d.Collection == DictKind {
			return "a dictionary never changes: assign an updated one, as in `d = d[key:value]`"
		}
		return "only a whole variable can be assigned"
	case expected != scan.Ident && c.At("=") && c.Previous.Kind != "==":
		return "write `==` to compare; `=` assigns"
	case expected == "else":
		return "in lists every `if` has an `else`: add `else { … }`, with `x = x` inside if there is nothing to do"
	case c.At("else") && c.Previous.Kind == ";":
		return "remove the `;` before `else`"
	case expected == "{":
		return "put the body between `{` and `}`, even if it is one statement"
	case expected == "(" && (c.Previous.Kind == "if" || c.Previous.Kind == "while"):
		return "put the condition between `(` and `)`"
	case expected == ";":
		return "a vector is written `[index;dimension]`"
	case expected == ":":
		return "a dictionary is written `[key:value]`"
	}
	return ""
}
