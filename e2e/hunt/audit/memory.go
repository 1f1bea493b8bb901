package audit

// This file says which memory an engine writes in place, and when that makes a value stale.

import (
	"math"

	"lpgo/codegen/plan"
)

// A memory is an array of Go or a collection of rt. It holds no elements, only the record of what was written.
type memory struct {
	writes     []write
	persistent bool
	shared     bool // it has been through Share
	frozen     int  // of a persistent list: how many slots a second holder sees
	ofArray    bool // it is an array, which is a value, so no slice may write to it
}

// A span is the slots from one up to another.
type span struct{ from, to int }

var everything = span{math.MinInt, math.MaxInt}

type write struct {
	span
	by *plan.Stmt
}

// A handle ties a collection to its memory. That of an array has none.
type handle struct {
	memory *memory
	start  int // the slot of the first element
	limit  int // the slot from which an append must move. Unless the plan sets one, there is always room.
	seen   int // how many writes the value has taken in
	room   *room
	base   *value // the shared list on which a persistent one was built, and which it still reads
}

// A room is the capacity that a slice is sure to have: the greatest length among its ancestors.
// It only decides costs, so it is as small as it can be, where a limit is as large.
type room struct {
	length   int
	outgrown bool
}

func newHandle(form plan.Form, length int) handle {
	if form == plan.Array {
		return handle{}
	}
	both := &struct {
		memory memory
		room   room
	}{memory{persistent: form == plan.Persistent}, room{length: length}}
	return handle{memory: &both.memory, limit: math.MaxInt, room: &both.room}
}

func (v value) end() int { return v.start + len(v.items) }

func (m *machine) write(to *memory, where span) {
	if to.writes = append(to.writes, write{where, m.running}); to.ofArray && where != everything {
		m.reject("a slice writes to an array")
	}
}

// written returns the handle of the value that a write makes.
func (m *machine) written(h handle, where span) handle {
	m.write(h.memory, where)
	h.seen = len(h.memory.writes)
	return h
}

// use rejects a value that has been written over. A stale part may sit in it, until that is used in turn.
func (m *machine) use(v value, source *plan.Expr) {
	if v.object == nil || v.memory == nil {
		return
	}
	if v.base != nil {
		m.use(*v.base, source)
	}
	m.spend((len(v.memory.writes) - v.seen) / 8)
	for _, w := range v.memory.writes[v.seen:] {
		if w.from < v.end() && v.start < w.to {
			m.reject("stale read of `%v`, whose memory was written by `%s`", source, describe(w.by))
		}
	}
}

// useWhole is use for a value and all its parts.
func (m *machine) useWhole(v value, source *plan.Expr) {
	if m.use(v, source); v.object != nil && len(v.items) > 0 && (v.kind == pairKind || v.items[0].object != nil) {
		m.spend(len(v.items))
		for _, part := range v.items {
			m.useWhole(part, source)
		}
	}
}

// share is rt's Share. It reaches through pairs but not into collections, whose parts must be shared as they are taken out.
func share(v value) value {
	switch {
	case v.kind == pairKind:
		return pair(share(v.fst()), share(v.snd()))
	case v.object == nil || v.memory == nil || !v.memory.persistent:
		return v
	}
	if v.memory.shared = true; v.kind == listKind { // the first holder keeps the spare capacity
		v.memory.frozen = max(v.memory.frozen, v.end())
		return clipped(v)
	}
	return v
}

func clipped(v value) value {
	h := v.handle
	h.limit = v.end()
	return compound(v.kind, v.items, h)
}

// consume returns the next version of a collection that is no slice, which takes its memory unless that is shared.
func (m *machine) consume(old value, where span, items []value) value {
	if old.memory == nil {
		return compound(old.kind, items, handle{})
	}
	if !old.memory.shared {
		return compound(old.kind, items, m.written(old.handle, where))
	}
	h := newHandle(plan.Persistent, 0)
	if old.kind == listKind {
		older := old.handle
		older.base = nil // One level is enough to show a flaw, and a chain would take quadratic time.
		h.base = new(compound(listKind, old.items, older))
	}
	return compound(old.kind, items, h)
}

// build returns a new collection, in the memory of e.Into if there is one. A plain one costs all its elements.
func (m *machine) build(e *plan.Expr, k kind, items []value) value {
	if e.HasFrame() {
		m.charge(frameSize(e))
	} else if e.Shape.IsPlain() {
		m.charge(len(items))
	}
	if e.Into == nil {
		return compound(k, items, newHandle(e.Shape.Form(), len(items)))
	}
	old := m.variable(e.Into).value
	switch {
	case old.object == nil || old.memory == nil || old.memory.persistent:
		m.reject("%s has no slice to build in", e.Into.Name)
	case k == dictKind || k == setKind:
		return compound(k, items, m.written(old.handle, everything))
	case old.start+len(items) > old.limit:
		return compound(k, items, newHandle(plan.Slice, len(items)))
	}
	h := m.written(old.handle, span{old.start, old.start + len(items)})
	if len(items) > h.room.length {
		h.room = &room{length: len(items)}
	}
	return compound(k, items, h)
}

// extend is Go's append.
func (m *machine) extend(old value, added []value) value {
	items, h := m.spliced(old.items, len(old.items), len(old.items), added...), old.handle
	if h.memory == nil || h.memory.persistent {
		m.reject("append needs a slice")
	}
	m.charge(len(added))
	end := old.start + len(items)
	if fitting := min(end, h.limit); old.end() < fitting {
		h = m.written(h, span{old.end(), fitting})
	}
	if end > h.limit {
		m.charge(len(old.items))
		return compound(old.kind, items, newHandle(plan.Slice, len(items)))
	}
	// The appends that filled a slice pay for moving it once, but not for moving it again.
	if end > h.room.length {
		if h.room.outgrown {
			m.charge(len(old.items))
		}
		h.room.outgrown, h.room = true, &room{length: end}
	}
	return compound(old.kind, items, h)
}
