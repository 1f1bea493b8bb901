package interp

import (
	"lpgo/codegen/plan"
	"lpgo/rt"
)

func setOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	set := e
	if e.Op == plan.Has || e.Op == plan.Len {
		set = e.Args[len(e.Args)-1]
	}
	action := persistentSetAction[T]
	if set.Shape.IsPlain() {
		action = setsOf(formOf(set.Type)).action
	}
	if e.Var == nil {
		c.perform(e.Span, action(e, to, c.values(e.Args)))
		return
	}
	// A comprehension is a loop.
	last, gathered := len(e.Args)-1, register(e.Type)
	if gathered.form.plain = e.Shape.IsPlain(); e.Op == plan.Image {
		c.perform(e.Span, action(&plan.Expr{Op: plan.SetOf}, gathered, nil))
	} else {
		c.emit(nowhere, instruction{op: move, to: gathered, a: c.value(e.Args[0])})
	}
	step := &plan.Expr{Op: plan.Insert}
	if e.Op == plan.RemoveImage {
		step.Op = plan.Remove
	}
	c.each(nil, e.Var, e.Args[last-1], func() { c.perform(e.Span, action(step, gathered, []*value{gathered, c.value(e.Args[last])})) })
	c.emit(nowhere, instruction{op: move, to: to, a: gathered})
}

func persistentSetAction[T element](e *plan.Expr, to *value, x []*value) func() {
	result := setIn[T](to)
	if len(x) == 0 {
		return func() { *result = rt.PersistentSet[T]{} }
	}
	first, last := x[0], x[len(x)-1]
	s, t, element := setIn[T](first), setIn[T](last), elementIn[T](last)
	switch e.Op {
	case plan.SetOf:
		return func() { *result = rt.PersistentSetOf(*element) }
	case plan.Len:
		return func() { to.word = wordOf(s.Len()) }
	case plan.Has:
		element = elementIn[T](first)
		return func() { to.word = truthOf(t.Has(*element)) }
	case plan.Insert:
		return func() { *result = s.With(*element) }
	case plan.Remove:
		return func() { *result = s.Without(*element) }
	case plan.Union:
		return func() { *result = s.Union(*t) }
	case plan.Without:
		return func() { *result = s.Minus(*t) }
	}
	panic(unknown(e))
}

// plainSets is the code for one of the types of plain set.
type plainSets interface {
	action(e *plan.Expr, to *value, x []*value) func()
	// begin points a cursor at the items of a set, and returns the instruction that takes the next.
	begin(c *lpoCompiler, cursor, set *value) opcode
	equal(a, b *value) bool
	print(set *value, o *rt.Output)
}

// setsOf returns the code for the plain sets of a form.
func setsOf(f form) plainSets {
	if f.layout == isWord {
		return integerSets
	}
	if f.layout == 0 {
		panic("the interpreter has no plain set of boxes")
	}
	return wordSets
}

var (
	integerSets = &setsAs[int32, rt.IntSet, *rt.IntSet]{nextCell, (*value).integer}
	wordSets    = &setsAs[word, rt.Set[word], *rt.Set[word]]{nextWord, func(v *value) word { return v.word }}
)

// plainSet is what rt.IntSet and rt.Set have in common. S is one of those, and T its element.
type plainSet[T, S any] interface {
	*S
	rt.Printer
	Len() int32
	Items() []T
	Has(T) bool
	Add(T)
	Remove(T)
	AddAll(*S)
	RemoveAll(*S)
	Clear()
	CopyFrom(*S)
	Equal(*S) bool
}

type setsAs[T, S any, P plainSet[T, S]] struct {
	next    opcode
	element func(*value) T
}

func (as *setsAs[T, S, P]) action(e *plan.Expr, to *value, x []*value) func() {
	result, element := plainSetIn[S](to), as.element
	// renewed gives the result an empty set, or leaves it the memory of its variable's old one.
	renewed := func() P {
		if e.Into == nil {
			*result = new(S)
		}
		return *result
	}
	if e.Op == plan.SetOf {
		return func() {
			set := renewed()
			set.Clear()
			for _, each := range x {
				set.Add(element(each))
			}
		}
	}
	first, last := x[0], x[len(x)-1]
	s, t := plainSetIn[S](first), plainSetIn[S](last)
	switch e.Op {
	case plan.Copy:
		return func() { from := *s; renewed().CopyFrom(from) }
	case plan.Len:
		return func() { to.word = wordOf(P(*s).Len()) }
	case plan.Has:
		return func() { to.word = truthOf(P(*t).Has(element(first))) }
	case plan.Insert:
		return func() { P(*s).Add(element(last)); *result = *s }
	case plan.Remove:
		return func() { P(*s).Remove(element(last)); *result = *s }
	case plan.Union:
		return func() { P(*s).AddAll(*t); *result = *s }
	case plan.Without:
		return func() { P(*s).RemoveAll(*t); *result = *s }
	}
	panic(unknown(e))
}

func (as *setsAs[T, S, P]) begin(c *lpoCompiler, cursor, set *value) opcode {
	begin(c, cursor, plainSetIn[S](set), func(s *S) []T { return P(s).Items() })
	return as.next
}

func (*setsAs[T, S, P]) equal(a, b *value) bool {
	return P(*plainSetIn[S](a)).Equal(*plainSetIn[S](b))
}

func (*setsAs[T, S, P]) print(set *value, o *rt.Output) { P(*plainSetIn[S](set)).PrintTo(o) }
