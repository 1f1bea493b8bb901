package lpo

import "lpgo/frontend/source"

// resolve ties each name to its declaration. It reports nothing: an undeclared
// or repeated name is an error only when the checker, or an unchecked run,
// comes to it.
func resolve(program *Program) {
	r := resolver{program, map[string]binding{}}
	r.block(program.Body)
}

type resolver struct {
	program *Program
	visible map[string]binding
}

type binding struct {
	variable *Var
	block    *Block // that declares it; nil for a loop's variable
}

func (r resolver) block(b *Block) {
	var undo []func()
	for _, stmt := range b.Stmts {
		switch s := stmt.(type) {
		case *Declare:
			r.expression(s.Value)
			undo = append(undo, r.declare(s.Name, b, b.Span))
		case *Assign:
			r.expression(s.Name)
			r.expression(s.Value)
		case *Print:
			r.expression(s.Value)
		case *Assert:
			r.expression(s.Cond)
		case *If:
			r.expression(s.Cond)
			r.block(s.Then)
			if s.Else != nil {
				r.block(s.Else)
			}
		case *While:
			r.expression(s.Cond)
			r.block(s.Body)
		case *For:
			r.expression(s.Over)
			undeclare := r.declare(s.Name, nil, s.Body.Span)
			r.block(s.Body)
			undeclare()
		}
	}
	for i := len(undo) - 1; i >= 0; i-- {
		undo[i]()
	}
}

// declare makes name visible to the end of until, and returns how to undo that.
func (r resolver) declare(name *Ident, in *Block, until source.Span) (undo func()) {
	hidden := r.visible[name.Name]
	v := &Var{Name: name.Name, Declared: name.Span, Scope: name.To(until)}
	if hidden.variable != nil {
		hidden.variable.Hidden = true
	}
	if in != nil && hidden.block == in {
		v.Replaces = hidden.variable
	}
	name.Var = v
	r.program.Vars = append(r.program.Vars, v)
	r.visible[v.Name] = binding{v, in}
	return func() { r.visible[v.Name] = hidden }
}

func (r resolver) expression(e Expr) {
	if name, ok := e.(*Ident); ok {
		name.Var = r.visible[name.Name].variable
	}
	for i, part := range parts(e) {
		if operation, ok := e.(*Operation); ok && operation.Name != nil && i == len(operation.Operands)-1 {
			defer r.declare(operation.Name, nil, operation.Span)()
		}
		r.expression(part)
	}
}
