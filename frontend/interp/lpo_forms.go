package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// code is a compiled expression: an operand[T], where T is the Go type that
// holds its values. This is an interface only while closures are being made.
type code interface {
	boxed() operand[value]
	shared() code
}

// A form is the Go type that holds the values of a static type, with what the
// compiler needs to do with it.
type form interface {
	variable() code
	// convert returns e in this form, with a check at run time if it needs one.
	convert(c *lpoCompiler, e lpo.Expr) code
	unbox(from operand[value], fault func() value) code
	assign(variable, from code) command
}

type formOf[T any] struct{}

func formFor(t *lpo.Type) form {
	switch t.Kind {
	case lpo.IntKind:
		return formOf[int32]{}
	case lpo.BoolKind:
		return formOf[bool]{}
	case lpo.VectorKind:
		return formOf[rt.Vector]{}
	case lpo.PairKind:
		return formOf[pair]{}
	case lpo.ListKind:
		if holdsInts(t) {
			return formOf[rt.List[int32]]{}
		}
		return formOf[rt.List[value]]{}
	case lpo.DictKind:
		if holdsInts(t) {
			return formOf[rt.Dict[int32]]{}
		}
		return formOf[rt.Dict[value]]{}
	}
	return formOf[value]{}
}

func holdsInts(t *lpo.Type) bool { return t.Elem == lpo.Int }

func (formOf[T]) variable() code { return operand[T]{slot: new(T)} }

func (formOf[T]) convert(c *lpoCompiler, e lpo.Expr) code { return as[T](c, e) }

func (formOf[T]) assign(variable, from code) command {
	slot, source := variable.(operand[T]).slot, from.(operand[T]).closure()
	return func() bool { *slot = source(); return false }
}

// unbox takes a T out of a value, and calls fault if it holds something else.
func (formOf[T]) unbox(from operand[value], fault func() value) code {
	switch any(*new(T)).(type) {
	case value:
		return from
	case int32:
		return computed(func() int32 {
			v := from.get()
			if v.ref != nil {
				fault()
			}
			return v.n
		})
	}
	return computed(func() T {
		held, ok := from.get().ref.(T)
		if !ok {
			fault()
		}
		return held
	})
}

// as compiles e to a T. In a checked program the conversion cannot fail.
func as[T any](c *lpoCompiler, e lpo.Expr) operand[T] {
	compiled := c.expression(e)
	if same, ok := compiled.(operand[T]); ok {
		return same
	}
	wanted := value{ref: *new(T)}.kind()
	return formOf[T]{}.unbox(compiled.boxed(), fail[value](c.machine, e.Place(), expecting[wanted])).(operand[T])
}

func (o operand[T]) boxed() operand[value] {
	switch typed := any(o).(type) {
	case operand[value]:
		return typed
	case operand[int32]:
		return computed(func() value { return value{n: typed.get()} })
	case operand[pair]:
		return computed(func() value { return value{ref: sharePair(typed.get())} })
	}
	return computed(func() value { return value{ref: o.get()} })
}

func (o operand[T]) shared() code {
	switch typed := any(o).(type) {
	case operand[pair]:
		return computed(func() pair { return sharePair(typed.get()) })
	case operand[value]:
		return sharing(typed)
	case operand[rt.Vector]:
		return sharing(typed)
	case operand[rt.List[int32]]:
		return sharing(typed)
	case operand[rt.List[value]]:
		return sharing(typed)
	case operand[rt.Dict[int32]]:
		return sharing(typed)
	case operand[rt.Dict[value]]:
		return sharing(typed)
	}
	return o
}

func sharing[T interface{ Share() T }](o operand[T]) code {
	return computed(func() T { return o.get().Share() })
}
