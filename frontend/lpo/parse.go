package lpo

import (
	"slices"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Parse returns the tree of a program, with its names resolved.
func Parse(dialect *Dialect, text string) (program *Program, err *source.Diagnostic) {
	defer source.Catch(&err)
	starters := []scan.Kind{scan.Ident, "var", "print", "assert", "if", "while"}
	if dialect.Loop != nil {
		starters = append(starters, scan.Kind(dialect.Loop.String()))
	}
	p := parser{scan.NewCursor(dialect.Tokens, text, dialect.advise, scan.Separators(starters...)), dialect, map[*Op][]scan.Kind{}}
	body := &Block{source.Span{End: int32(len(text))}, p.statements()}
	p.Expect(scan.EOF)

	program = &Program{Dialect: dialect, Body: body, Comments: p.Comments(), Types: Types{}}
	resolve(program)
	return program, nil
}

// parser is a recursive-descent parser with one token of lookahead.
type parser struct {
	*scan.Cursor
	*Dialect
	spellings map[*Op][]scan.Kind // those split so far
}

func (p parser) statements() []Stmt {
	var stmts []Stmt
	for first := p.Token; ; {
		start := p.Token
		if stmts = append(stmts, p.statement()); !p.Separator(first, start) {
			return stmts
		}
	}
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
	case p.Accept("assert"):
		cond := p.expression()
		return &Assert{p.Since(start), cond}
	case p.Accept("if"):
		s := &If{Cond: p.parenthesised(), Then: p.block()}
		if p.NeedsElse || p.At("else") {
			p.Expect("else")
			s.Else = p.block()
		}
		s.Span = p.Since(start)
		return s
	case p.Accept("while"):
		cond, body := p.parenthesised(), p.block()
		return &While{p.Since(start), cond, body}
	case p.Loop != nil && p.opens(p.Loop):
		header, body := p.spelt(start, []*Op{p.Loop}), p.block()
		return &For{p.Since(start), header.Name, header.Operands[0], body}
	}
	panic(p.Unexpected())
}

func (p parser) binding() (*Ident, Expr) {
	name := p.ident()
	p.Expect("=")
	return name, p.expression()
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
	if level == len(p.Infix) {
		return p.unary()
	}
	start := p.Token
	var op *Op
	more := func() (found bool) {
		op, found = p.operator(p.Infix[level])
		return found
	}
	return chains.Parse(p.Cursor, start, p.binary(level+1), more, func(left Expr) Expr {
		p.Advance()
		return p.operation(start, op, left, p.binary(level+1))
	})
}

// opens reports whether the next token is the first of an operator.
func (p parser) opens(op *Op) bool { return p.At(scan.Kind(op.String())) }

// operator returns which of ops the next token stands for, if any.
func (p parser) operator(ops []*Op) (*Op, bool) {
	if i := slices.IndexFunc(ops, p.opens); i >= 0 {
		return ops[i], true
	}
	return nil, false
}

// operation returns the node of what has been parsed since start.
func (p parser) operation(start scan.Token, op *Op, operands ...Expr) Expr {
	return &Operation{Node: Node{Span: p.Since(start)}, Op: op, Operands: operands}
}

func (p parser) unary() Expr {
	start := p.Token
	if op, ok := p.operator(p.Prefix); ok {
		p.Nest(p.Advance())
		operand := p.unary()
		p.Unnest()
		return p.operation(start, op, operand)
	}
	more := func() bool { return slices.ContainsFunc(p.Postfix, p.opens) }
	return chains.Parse(p.Cursor, start, p.atom(), more, func(left Expr) Expr { return p.spelt(start, p.Postfix, left) })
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
	}
	if !slices.ContainsFunc(p.Atoms, p.opens) {
		panic(p.Unexpected())
	}
	return p.spelt(start, p.Atoms)
}

// spelt parses one of some operators by following their spellings, after the
// given operands. Where spellings part, it takes those that have the next
// token, or else an operand, or else the first.
func (p parser) spelt(start scan.Token, ops []*Op, operands ...Expr) *Operation {
	e := &Operation{Operands: operands}
	for i := len(operands); i < len(p.spelling(ops[0])); i++ {
		part := p.spelling(ops[0])[i]
		for _, op := range ops {
			if other := p.spelling(op)[i]; p.At(other) || other == hole && !p.At(part) {
				part = other
			}
		}
		ops = slices.DeleteFunc(slices.Clone(ops), func(op *Op) bool { return p.spelling(op)[i] != part })
		switch rest := p.spelling(ops[0])[i+1:]; {
		case len(rest) > 0 && rest[0] == more:
			for p.Accept(part) {
				e.Operands = append(e.Operands, p.expression())
			}
			i++
		case part == hole:
			e.Operands = append(e.Operands, p.expression())
		case part == binder:
			e.Name = p.ident()
		case part == "(" || part == "[" || part == "{":
			p.Open(part)
		case part == ")" || part == "]" || part == "}":
			p.Close()
		default:
			p.Expect(part)
		}
	}
	e.Op, e.Span = ops[0], p.Since(start)
	return e
}

func (p parser) spelling(op *Op) []scan.Kind {
	if p.spellings[op] == nil {
		p.spellings[op] = spellingParts(op.Spelling)
	}
	return p.spellings[op]
}
