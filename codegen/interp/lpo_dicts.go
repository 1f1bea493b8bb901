package interp

import (
	"slices"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

func dictOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	switch {
	case e.Op == plan.DictOf:
		dictLiteral[T](c, e, to)
	case e.Op == plan.Room:
		result, room := tableIn[T](to), c.value(e.Args[0])
		c.perform(e.Span, func() { *result = rt.NewTable[T](room.integer()) })
	default:
		in := &instruction{op: perform, to: to, a: c.value(e.Args[0])}
		if len(e.Args) > 1 {
			in.b, in.c = c.terms(e.Args[1])
		}
		if e.Op == plan.Set {
			in.d = c.value(e.Args[2])
		}
		if e.Args[0].Shape.IsPlain() {
			tableOperation[T](c, e, in)
		} else {
			c.perform(e.Span, persistentDictAction[T](e, in))
		}
	}
}

func dictLiteral[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	var keys []*value
	var values []*T
	for entry := range slices.Chunk(c.values(e.Args), 2) {
		keys, values = append(keys, entry[0]), append(values, elementIn[T](entry[1]))
	}
	if !e.Shape.IsPlain() {
		result := dictIn[T](to)
		c.perform(e.Span, func() {
			var dict rt.Dict[T]
			for i, key := range keys {
				dict = dict.With(key.integer(), *values[i])
			}
			*result = dict
		})
		return
	}
	result, isRecycled := tableIn[T](to), e.Into != nil // Then the result's register is that variable's.
	c.perform(e.Span, func() {
		if isRecycled {
			result.Clear()
		} else {
			*result = rt.NewTable[T](int32(len(keys)))
		}
		for i, key := range keys {
			result.SetOutlined(key.integer(), *values[i])
		}
	})
}

// tableOperation finishes an instruction that has its operands.
func tableOperation[T element](c *lpoCompiler, e *plan.Expr, in *instruction) {
	table, result := tableIn[T](in.a), tableIn[T](in.to)
	switch e.Op {
	case plan.Len:
		in.do = func() { in.to.word = wordOf(table.Len()) }
	case plan.Copy:
		if in.do = func() { *result = table.Copy() }; e.Into != nil {
			in.do = func() { result.CopyFrom(*table) }
		}
	case plan.Clone:
		copyOne := copyTable[value]
		if formOf(e.Type.Elem).layout != 0 {
			copyOne = copyTable[word]
		}
		in.do = func() { *tableIn[value](in.to) = tableIn[value](in.a).CopyWith(copyOne) }
	case plan.Get:
		in.op = pick[T](tableGetWord, tableGetValue)
	case plan.Delete:
		if in.do = func() { *result = table.Without(in.key()) }; in.a == in.to {
			in.do = func() { table.Delete(in.key()) }
		}
	case plan.Set:
		stored := elementIn[T](in.d)
		if in.do = func() { *result = table.With(in.key(), *stored) }; in.a == in.to {
			in.op, in.do = pick[T](tableSetWord, perform), func() { table.Set(in.key(), *stored) }
		}
	default:
		panic(unknown(e))
	}
	c.emit(e.Span, *in)
}

func copyTable[T element](v value) value {
	*tableIn[T](&v) = tableIn[T](&v).Copy()
	return v
}

func persistentDictAction[T element](e *plan.Expr, in *instruction) func() {
	dict, result := dictIn[T](in.a), dictIn[T](in.to)
	switch e.Op {
	case plan.Len:
		return func() { in.to.word = wordOf(dict.Len()) }
	case plan.Get:
		found := elementIn[T](in.to)
		return func() { *found = dict.Get(in.key()) }
	case plan.Delete:
		return func() { *result = dict.Without(in.key()) }
	case plan.Set:
		stored := elementIn[T](in.d)
		return func() { *result = dict.With(in.key(), *stored) }
	}
	panic(unknown(e))
}

// beginEntries points a cursor at the values of a dictionary. It returns the instruction that gives the key of each.
func beginEntries[T element](c *lpoCompiler, over *plan.Expr, at, dict, key *value) instruction {
	values := cursorIn[T](at)
	if over.Shape.IsPlain() {
		table, held := tableIn[T](dict), new(value)
		c.perform(nowhere, func() {
			*values = cursor[T]{items: table.Values()}
			*tableIn[T](held) = *table
		})
		return instruction{op: keyOfItem, to: key, a: at, b: held}
	}
	var entries []rt.Pair[int32, T]
	begin(c, at, dictIn[T](dict), func(d rt.Dict[T]) []T {
		entries = d.Entries()
		return rt.Map(entries, func(entry rt.Pair[int32, T]) T { return entry.Snd })
	})
	return instruction{op: perform, do: func() { key.word = wordOf(entries[values.next-1].Fst) }}
}
