package interp

import (
	"slices"

	"lpgo/frontend/lpo"
)

// An operand is where the value of an expression or a variable is: in a
// register, or for a pair, in an operand for each part. So making a pair and
// taking it apart cost nothing until it is stored in a collection.
type operand struct {
	typ      *lpo.Type
	register *value
	parts    *[2]operand
}

func register(t *lpo.Type) *value { return &value{form: formOf(t)} }

// storageFor returns the registers of a new variable.
func storageFor(t *lpo.Type) operand {
	const mostParts = 15 // beyond which moving them all would cost more than a box
	if t.Kind == lpo.PairKind && t.Parts <= mostParts {
		return operand{typ: t, parts: &[2]operand{storageFor(t.Fst), storageFor(t.Snd)}}
	}
	return operand{typ: t, register: register(t)}
}

// whole returns one register that holds an operand.
func (c *lpoCompiler) whole(o operand) *value {
	if o.parts == nil {
		return o.register
	}
	to, fst, snd := register(o.typ), c.whole(o.parts[0]), c.whole(o.parts[1])
	if layoutOf(o.typ) != 0 {
		return c.emit(nowhere, instruction{op: pack, to: to, a: fst, b: snd})
	}
	boxed := boxIn(to)
	c.perform(nowhere, func() { *boxed = &box{parts: [2]value{*fst, *snd}} })
	return to
}

// part returns the first or the second part of a pair. into may suggest a register for it.
func (c *lpoCompiler) part(pair operand, i int, into *value) operand {
	if pair.parts != nil {
		return pair.parts[i]
	}
	t := [2]*lpo.Type{pair.typ.Fst, pair.typ.Snd}[i]
	if into == nil {
		into = register(t)
	}
	if layoutOf(pair.typ) != 0 {
		c.emit(nowhere, instruction{op: [2]opcode{upperHalf, lowerHalf}[i], to: into, a: pair.register})
	} else {
		boxed := boxIn(pair.register)
		c.perform(nowhere, func() { *into = (*boxed).part(i) })
	}
	return operand{typ: t, register: into}
}

// shared returns an operand for another holder.
func (c *lpoCompiler) shared(o operand) operand {
	switch {
	case o.typ.Flat:
		return o
	case o.parts != nil:
		return operand{typ: o.typ, parts: &[2]operand{c.shared(o.parts[0]), c.shared(o.parts[1])}}
	}
	to, from := register(o.typ), o.register
	c.perform(nowhere, func() { *to = from.Share() })
	return operand{typ: o.typ, register: to}
}

// store moves an operand into the registers of a variable.
func (c *lpoCompiler) store(variable, from operand) {
	if variable.parts != nil {
		from = c.clearOf(nil, variable, from)
	}
	c.storeParts(variable, from)
}

func (c *lpoCompiler) storeParts(to, from operand) {
	if to.parts != nil {
		for i, part := range to.parts {
			c.storeParts(part, c.part(from, i, part.register))
		}
		return
	}
	op := move
	if layoutOf(to.typ) != 0 {
		op = moveWord
	}
	if held := c.whole(from); held != to.register {
		c.emit(nowhere, instruction{op: op, to: to.register, a: held})
	}
}

// clearOf returns from, with a copy of each register that storing it in to would
// overwrite before reading it, as in p = (snd p, fst p). earlier is stored before to.
func (c *lpoCompiler) clearOf(earlier []operand, to, from operand) operand {
	if from.parts != nil && to.parts != nil {
		return operand{typ: from.typ, parts: &[2]operand{
			c.clearOf(earlier, to.parts[0], from.parts[0]), c.clearOf(append(earlier, to.parts[0]), to.parts[1], from.parts[1]),
		}}
	}
	held := operand{typ: from.typ, register: c.whole(from)}
	if held.register == to.register || !slices.ContainsFunc(append(earlier, to), func(o operand) bool { return o.uses(held.register) }) {
		return held
	}
	copied := operand{typ: from.typ, register: register(from.typ)}
	c.storeParts(copied, held)
	return copied
}

func (o operand) uses(r *value) bool {
	return o.register == r || o.parts != nil && (o.parts[0].uses(r) || o.parts[1].uses(r))
}

// landing returns the register in which an instruction should put a value of a type, for a variable.
func landing(variable operand, t *lpo.Type) operand {
	if variable.register != nil && variable.typ == t {
		return variable
	}
	return operand{typ: t, register: register(t)}
}
