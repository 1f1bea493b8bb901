package funjava

import (
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Parse returns the tree of a program, with its names resolved.
func Parse(text string) (program *Program, err *source.Diagnostic) {
	defer func() {
		if err != nil {
			err.Notes = append(err.Notes, subset)
		}
	}()
	defer source.Catch(&err)
	program = &Program{}
	p := parser{scan.NewCursor(Tokens, text, advise), map[string][]*Var{}, &program.Names}
	for program.Printed == nil || !p.At(scan.EOF) {
		start := p.Token
		p.modifiers()
		switch {
		case p.At("interface"):
			program.Interfaces = append(program.Interfaces, p.interfaceDeclaration(start))
		case program.Printed == nil:
			p.class(program)
		default:
			panic(p.Complaint(scan.EOF))
		}
		for p.Accept(";") {
		}
	}
	program.Comments = p.Comments()
	refuseEscapes(text, program.Comments)
	return program, nil
}

type parser struct {
	*scan.Cursor
	visible map[string][]*Var // the innermost last
	names   *[]string
}

func (p parser) modifiers() {
	for p.At("public", "abstract", "@") {
		if p.Advance().Kind == "@" {
			p.exactly("FunctionalInterface")
		}
	}
}

// exactly expects a name that has a fixed spelling, such as main.
func (p parser) exactly(name string) {
	if p.Token.Text != name {
		panic(p.ComplaintOfWord(name))
	}
	p.Advance()
}

func (p parser) word() Word {
	token := p.Expect(scan.Ident)
	*p.names = append(*p.names, token.Text)
	return Word{token.Span, token.Text}
}

func (p parser) typeName() TypeName {
	if !p.At("int", "boolean", scan.Ident) {
		panic(p.Unexpected())
	}
	token := p.Advance()
	return TypeName{token.Span, Type(token.Text)}
}

func (p parser) typedVar() *Var {
	typeName := p.typeName()
	return &Var{Word: p.word(), TypeName: typeName}
}

// bracketed parses (item, item, …).
func bracketed[T any](p parser, item func() T) []T {
	var items []T
	p.Open("(")
	for more := !p.At(")"); more; more = p.Accept(",") {
		items = append(items, item())
	}
	p.Close()
	return items
}

func (p parser) interfaceDeclaration(start scan.Token) *Interface {
	p.Expect("interface")
	decl := &Interface{Name: p.word()}
	p.Open("{")
	p.modifiers()
	decl.Result, decl.Method, decl.Params = p.typeName(), p.word(), bracketed(p, p.typedVar)
	p.Expect(";")
	p.Close()
	decl.Span = p.Since(start)
	return decl
}

func (p parser) class(program *Program) {
	p.Expect("class")
	program.Class = p.word()
	p.Open("{")
	p.mainHeader(program)
	start := p.Token
	p.Open("{")
	p.Outermost(func() {
		if p.At("int", "boolean") || p.At(scan.Ident) && p.Lookahead().Next().Kind == scan.Ident {
			program.Local = p.local()
		}
	})
	statement := p.Token
	p.exactly("System")
	p.Expect(".")
	p.exactly("out")
	p.Expect(".")
	p.exactly("println")
	p.Open("(")
	p.Outermost(func() { program.Printed = p.expression() })
	p.Close()
	p.Expect(";")
	program.Println = p.Since(statement)
	p.Close()
	program.Main = p.Since(start)
	p.Close()
}

// mainHeader parses `public static void main(String[] args)` in any of its spellings.
func (p parser) mainHeader(program *Program) {
	start, public := p.Token, p.Accept("public")
	p.Expect("static")
	if !public {
		public = p.Accept("public")
	}
	p.Expect("void")
	p.exactly("main")
	p.Open("(")
	p.exactly("String")
	nameFirst := p.Accept(scan.Ident)
	program.Args = Word{p.Previous.Span, p.Previous.Text}
	if nameFirst || !p.Accept("...") {
		p.Expect("[")
		p.Expect("]")
	}
	if !nameFirst {
		program.Args = p.word()
	}
	p.Close()
	program.Header, program.Public = p.Since(start), public
}

func (p parser) local() *Local {
	start, v := p.Token, p.typedVar()
	p.Expect("=")
	value := p.expression()
	p.Expect(";")
	p.visible[v.Text] = []*Var{v}
	return &Local{p.Since(start), v, value}
}

var chains = scan.Chain[Expr]{
	SoFar: func(at source.Span) Expr { return &SoFar{Node{Span: at}} },
	Join:  func(segments []Expr, at source.Span) Expr { return &Chain{Node{Span: at}, segments} },
}

func (p parser) expression() Expr {
	if p.atLambda() {
		return p.lambda()
	}
	start := p.Token
	return chains.Parse(p.Cursor, start, p.calls(), func() bool { return p.At("+") }, func(left Expr) Expr {
		p.Advance()
		right := p.calls()
		return &Sum{Node{Span: p.Since(start)}, left, right}
	})
}

// atLambda looks ahead for `x ->` or `(x, y) ->`.
func (p parser) atLambda() bool {
	if !p.At("(", scan.Ident) {
		return false
	}
	ahead := p.Lookahead()
	next := ahead.Next().Kind
	if p.At(scan.Ident) {
		return next == "->"
	}
	for next == scan.Ident || next == "," {
		next = ahead.Next().Kind
	}
	return next == ")" && ahead.Next().Kind == "->"
}

func (p parser) lambda() Expr {
	start, lambda := p.Token, &Lambda{}
	param := func() *Var { return &Var{Word: p.word()} }
	if p.At("(") {
		lambda.Params = bracketed(p, param)
	} else {
		lambda.Params = []*Var{param()}
	}
	p.Nest(p.Expect("->"))
	for _, v := range lambda.Params {
		p.visible[v.Text] = append(p.visible[v.Text], v)
	}
	lambda.Body = p.expression()
	for _, v := range lambda.Params {
		p.visible[v.Text] = p.visible[v.Text][:len(p.visible[v.Text])-1]
	}
	p.Unnest()
	lambda.Span = p.Since(start)
	return lambda
}

func (p parser) calls() Expr {
	start := p.Token
	return chains.Parse(p.Cursor, start, p.atom(), func() bool { return p.At(".") }, func(receiver Expr) Expr {
		p.Advance()
		method, args := p.word(), bracketed(p, p.expression)
		return &Call{Node{Span: p.Since(start)}, receiver, method, args}
	})
}

func (p parser) atom() Expr {
	node := Node{Span: p.Token.Span}
	switch p.Token.Kind {
	case scan.Num:
		return &IntLit{node, p.integer()}
	case scan.Bool:
		return &BoolLit{node, p.Advance().Text == "true"}
	case scan.Ident:
		name := &Name{Node: node, Text: p.Advance().Text}
		if vars := p.visible[name.Text]; len(vars) > 0 {
			name.Var = vars[len(vars)-1]
			name.Var.Read = true
		}
		return name
	case "(":
		p.Open("(")
		inner := p.expression()
		p.Close()
		return inner
	}
	panic(p.Unexpected())
}
