package lpo

// Infer prepares a program to run with dynamic types. It gives each expression
// a type that its value has whenever it has one: Any, or one whose components
// are all Any. The interpreter then checks at run time only what is left open.
//
// A variable starts with the type of its first value, and becomes Any if an
// assignment disagrees. That can change other types, so the pass repeats.
func (p *Program) Infer() {
	const patience = 4 // keeps a long chain of such changes from taking quadratic time
	for _, v := range p.Vars {
		v.Type = nil
	}
	in := &inferrer{dialect: p.Dialect, types: typeTable{}, changed: true}
	for round := 0; in.changed; round++ {
		if round == patience {
			for _, v := range p.Vars {
				v.Type = Any
			}
		}
		in.changed = false
		in.block(p.Body)
	}
	markShared(p)
}

type inferrer struct {
	dialect *Dialect
	types   typeTable
	soFar   *Type
	changed bool
}

func (in *inferrer) block(b *Block) {
	for _, stmt := range b.Stmts {
		switch s := stmt.(type) {
		case *Declare:
			in.store(s.Name.Var, in.expression(s.Value))
		case *Assign:
			in.store(s.Name.Var, in.expression(s.Value))
		case *Print:
			in.expression(s.Value)
		case *If:
			in.expression(s.Cond)
			in.block(s.Then)
			if s.Else != nil {
				in.block(s.Else)
			}
		case *While:
			in.expression(s.Cond)
			in.block(s.Body)
		case *For:
			in.expression(s.Over)
			in.store(s.Name.Var, in.element())
			in.block(s.Body)
		}
	}
}

// element returns the type of what a loop yields.
func (in *inferrer) element() *Type {
	switch in.dialect.Collection {
	case VectorKind:
		return Int
	case DictKind:
		return in.types.pair(Any, Any)
	}
	return Any
}

func (in *inferrer) store(v *Var, t *Type) {
	switch {
	case v == nil:
	case v.Type == nil:
		v.Type = t
	case v.Type != t && v.Type != Any:
		v.Type, in.changed = Any, true
	}
}

func (in *inferrer) expression(expr Expr) *Type {
	t := Any
	switch e := expr.(type) {
	case *IntLit:
		t = Int
	case *BoolLit:
		t = Bool
	case *Ident:
		if e.Var != nil {
			t = e.Var.Type
		}
	case *Operation:
		for _, operand := range e.Operands {
			in.expression(operand)
		}
		t = in.result(e)
	case *Chain:
		for _, segment := range e.Segments {
			t = in.expression(segment)
			in.soFar = t
		}
	case *SoFar:
		t = in.soFar
	}
	expr.Facts().Type = t
	return t
}

func (in *inferrer) result(e *Operation) *Type {
	switch e.Op {
	case Or, And, Not, Equal, Less:
		return Bool
	case Fst, Snd, Top, Get:
		return Any
	case MakePair:
		return in.types.pair(Any, Any)
	case MakeList, Push, Pop, Concat, MakeDict, Delete, Update:
		return in.types.collection(in.dialect.Collection, Any)
	case MakeUnit:
		return Vector
	case Add, Mul:
		if in.dialect.Collection != VectorKind {
			return Int
		}
		a, b := e.Operands[0].Facts().Type, e.Operands[1].Facts().Type
		switch known := func(t *Type) bool { return t == Int || t == Vector }; {
		case e.Op == Add && known(a):
			return a
		case known(a) && known(b):
			return product(a, b)
		}
		return Any
	}
	return Int
}
