package lpo

// Infer prepares a program to run with dynamic types. It gives each expression
// the most precise type that its value is sure to have, with Any for what only
// the run can tell. So a type error slows only the values that it touches.
//
// A place starts with the type of its first value, and widens to Any if another
// disagrees. That can change other types, so the pass repeats until none does.
func (p *Program) Infer() {
	const patience = 6 // keeps a long chain of such changes from taking quadratic time
	in := &inferrer{Program: p, variables: map[*Var]*shape{}}
	for ; in.round < 2 || in.changed; in.round++ {
		in.changed, in.shapes = false, map[*Node]*shape{}
		if in.round == patience {
			for _, s := range in.variables {
				in.widen(s)
			}
		}
		in.block(p.Body)
	}
	for node, s := range in.shapes {
		node.Type = in.typeOf(s)
	}
	for v, s := range in.variables {
		v.Type = in.typeOf(s)
	}
}

type inferrer struct {
	*Program
	variables map[*Var]*shape
	shapes    map[*Node]*shape // of this round
	soFar     *shape
	round     int
	changed   bool // a shape from an earlier round has widened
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
		case *Assert:
			in.expression(s.Cond)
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
			in.store(s.Name.Var, in.Dialect.Loop.infer(in, []*shape{in.expression(s.Over)}))
			in.block(s.Body)
		}
	}
}

func (in *inferrer) store(v *Var, value *shape) {
	if held := in.variables[v]; held != nil {
		in.flow(value, held)
	} else if v != nil {
		in.variables[v] = in.place(value)
	}
}

func (in *inferrer) expression(expr Expr) (s *shape) {
	switch e := expr.(type) {
	case *IntLit:
		s = in.shape(IntKind)
	case *BoolLit:
		s = in.shape(BoolKind)
	case *Ident:
		if s = in.variables[e.Var]; s == nil {
			s = in.shape(AnyKind)
		}
	case *Operation:
		operands := make([]*shape, len(e.Operands))
		for i, operand := range e.Operands {
			if e.Name != nil && i == len(operands)-1 { // it goes through the first operand
				in.store(e.Name.Var, in.as(SetKind, operands[0]).parts[0])
			}
			operands[i] = in.expression(operand)
		}
		s = e.Op.infer(in, operands)
	case *Chain:
		for _, segment := range e.Segments {
			s = in.expression(segment)
			in.soFar = s
		}
	case *SoFar:
		s = in.soFar
	}
	s = s.root()
	in.shapes[expr.Facts()] = s
	return s
}
