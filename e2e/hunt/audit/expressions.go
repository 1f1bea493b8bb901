package audit

// This file says when operands are evaluated and used, and does the operations that need no collection.

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

func (m *machine) evaluate(e *plan.Expr) value {
	m.charge(1)
	result := m.compute(e)
	if m.use(result, e); e.Shared {
		return share(result)
	}
	return result
}

// compute does the operations that choose when to evaluate their arguments.
func (m *machine) compute(e *plan.Expr) value {
	switch e.Op {
	case plan.Constant:
		if e.Type == lpo.Bool {
			return boolean(e.Number != 0)
		}
		return integer(e.Number)
	case plan.Read:
		return m.load(e.Var)
	case plan.SoFar:
		return m.soFar
	case plan.Chain:
		outer, last := m.soFar, value{}
		for _, segment := range e.Args {
			last = m.evaluate(segment)
			m.soFar = last
		}
		m.soFar = outer
		return last
	case plan.And:
		return boolean(m.evaluate(e.Args[0]).n != 0 && m.evaluate(e.Args[1]).n != 0)
	case plan.Or:
		return boolean(m.evaluate(e.Args[0]).n != 0 || m.evaluate(e.Args[1]).n != 0)
	case plan.Image, plan.AddImage, plan.RemoveImage:
		return m.image(e)
	}
	var few [4]value
	return m.apply(e, m.operands(few[:0], e.Args))
}

// operands evaluates arguments in order. Each waits for the others, which may write over it.
func (m *machine) operands(x []value, args []*plan.Expr) []value {
	for _, arg := range args {
		x = append(x, m.evaluate(arg))
	}
	for i, arg := range args {
		m.use(x[i], arg)
	}
	return x
}

func (m *machine) apply(e *plan.Expr, x []value) value {
	for i, arg := range e.Args {
		if i > 0 || e.Op != plan.Set && e.Op != plan.Get && e.Op != plan.Copy && e.Op != plan.Clone {
			m.requireFull(arg, x[i])
		}
	}
	switch m.applying = e; e.Op {
	case plan.Assert:
		rt.Assert(x[0].n != 0)
		return x[0]
	case plan.Not:
		return boolean(x[0].n == 0)
	case plan.Equal:
		m.useWhole(x[0], e.Args[0])
		m.useWhole(x[1], e.Args[1])
		return boolean(m.compare(x[0], x[1], &m.cost) == 0)
	case plan.Less:
		return boolean(x[0].n < x[1].n)
	case plan.Add:
		return integer(x[0].n + x[1].n)
	case plan.Sub:
		return integer(x[0].n - x[1].n)
	case plan.Mul:
		return integer(x[0].n * x[1].n)
	case plan.Div:
		return integer(rt.Div(x[0].n, x[1].n))
	case plan.Neg:
		return integer(-x[0].n)
	case plan.PairOf:
		return pair(x[0], x[1])
	case plan.Fst:
		return x[0].fst()
	case plan.Snd:
		return x[0].snd()
	case plan.Len:
		if size := e.Args[0].Type.Size; size > 0 {
			return integer(int32(size))
		}
		return integer(int32(len(x[0].items)))
	case plan.ListOf, plan.Push, plan.Append, plan.Prepend, plan.Concat, plan.Joined, plan.Top, plan.Pop,
		plan.Copy, plan.Clip, plan.Room, plan.Front:
		return m.listOperation(e, x)
	case plan.Unit, plan.Dimension, plan.Zeros, plan.At, plan.AddAt, plan.AddScaled, plan.Scale, plan.Dot, plan.Sum:
		return m.vectorOperation(e, x)
	case plan.Item, plan.Part, plan.Reshape, plan.Split, plan.Join, plan.Zip, plan.Firsts, plan.Seconds, plan.Outer, plan.AddOuter,
		plan.Size, plan.Sliced, plan.Arrayed:
		return m.matrixOperation(e, x)
	case plan.DictOf, plan.Blank, plan.Clone, plan.Get, plan.Set, plan.Delete:
		return m.dictOperation(e, x)
	case plan.SetOf, plan.Insert, plan.Remove, plan.Has, plan.Union, plan.Without:
		return m.setOperation(e, x)
	}
	m.reject("unknown operation %v", e.Op)
	return value{}
}
