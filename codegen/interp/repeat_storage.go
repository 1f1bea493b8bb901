package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A storage is the way in which the register of a web holds what its name stands for.
type storage uint8

const (
	nothing   storage = iota // an undeclared name, or a procedure known beforehand
	plain                    // a word, which is never read before it is written
	tracked                  // an rt.Var
	reference                // an rt.Ref: a reference to the register could outlast its turn in it
	array                    // an rt.Array
	binding                  // an *rt.Binding, checked at each use
)

func (c *repeatCompiler) storageOf(web *repeat.Web) storage {
	switch {
	case web.Mixed():
		return binding
	case web.Kinds == repeat.Array:
		return array
	case web.Kinds != repeat.Variable:
		return nothing
	case web.Has(repeat.RefParam) || web.Passed && c.needsSaving(web):
		return reference
	case c.plan.IsTracked(web):
		return tracked
	}
	return plain
}

func (c *repeatCompiler) registerOf(web *repeat.Web) *value { return &c.registers[web.Index] }

// needsSaving reports whether a declaration can hide another of its web.
func (c *repeatCompiler) needsSaving(web *repeat.Web) bool {
	return len(web.Decls) > 1 || web.Mixed() || web.Decls[0].Owner != nil && c.plan.Proc(web.Decls[0].Owner).MayRecurse
}

// save keeps the outer meaning of a web, and returns how to compile its return.
func (c *repeatCompiler) save(web *repeat.Web) (restore func()) {
	m, r := c.machine, c.registerOf(web)
	switch {
	case !c.needsSaving(web):
		return func() {}
	case c.storageOf(web) == plain:
		c.emit(nowhere, instruction{op: saveWord, to: r})
		return func() { c.emit(nowhere, instruction{op: restoreWord, to: r}) }
	}
	c.perform(nowhere, func() { m.values = append(m.values, *r) })
	return func() { c.restore(web) }
}

func (c *repeatCompiler) restore(web *repeat.Web) {
	m, r := c.machine, c.registerOf(web)
	c.perform(nowhere, func() {
		top := len(m.values) - 1
		*r, m.values[top], m.values = m.values[top], value{}, m.values[:top]
	})
}

// create binds a declared name to something new.
func (c *repeatCompiler) create(d *repeat.Decl) {
	r := c.registerOf(d.Web)
	switch how := c.storageOf(d.Web); {
	case how == tracked:
		c.perform(d.Span, func() { *varIn(r) = rt.NewVar() })
	case how == reference:
		c.perform(d.Span, func() { *refIn(r) = rt.NewRef(rt.NewVar()) })
	case how == array:
		c.perform(d.Span, func() { *arrayIn(r) = rt.NewArray(d.Name, d.Size) })
	case how != binding:
	case d.Form == repeat.ArrayDecl:
		c.perform(d.Span, func() { *bindingIn(r) = new(rt.NewArray(d.Name, d.Size).Bind()) })
	case d.Form == repeat.ProcDecl:
		c.perform(d.Span, func() { *bindingIn(r) = new(rt.BindProc(d.Name)) })
	default:
		c.perform(d.Span, func() { *bindingIn(r) = new(rt.NewRef(rt.NewVar()).Bind()) })
	}
}

// misused compiles the failure of a name that cannot be what is wanted, and reports whether it did.
func (c *repeatCompiler) misused(name *repeat.Name, wanted repeat.Kinds) bool {
	fault := name.Web.Misuse(wanted)
	if fault != nil {
		c.fail(name.Span, fault)
	}
	return fault != nil
}

// array returns the register of the array that a name stands for.
func (c *repeatCompiler) array(name *repeat.Name) *value {
	r, checked := c.registerOf(name.Web), new(value)
	switch {
	case c.misused(name, repeat.Array):
	case name.Web.Mixed():
		c.perform(name.Span, func() { *arrayIn(checked) = (*bindingIn(r)).Array(name.Text) })
	default:
		return r
	}
	return checked
}

// reference returns a register that refers to the variable that a name stands for.
func (c *repeatCompiler) reference(name *repeat.Name) *value {
	r, checked := c.registerOf(name.Web), new(value)
	switch how := c.storageOf(name.Web); {
	case c.misused(name, repeat.Variable):
	case how == binding:
		c.perform(name.Span, func() { *refIn(checked) = (*bindingIn(r)).Var(name.Text) })
	case how == reference:
		return r
	default:
		*refIn(checked) = varIn(r).Ref()
	}
	return checked
}

// binding returns a function that gives what a name stands for, which must be declared.
func (c *repeatCompiler) binding(name *repeat.Name) func() rt.Binding {
	r := c.registerOf(name.Web)
	switch c.storageOf(name.Web) {
	case binding:
		return func() rt.Binding { return (*bindingIn(r)).Declared(name.Text) }
	case array:
		return func() rt.Binding { return arrayIn(r).Bind() }
	case nothing:
		return func() rt.Binding { return rt.BindProc(name.Text) }
	}
	ref := refIn(c.reference(name))
	return func() rt.Binding { return ref.Bind() }
}

// read compiles the value of a variable.
func (c *repeatCompiler) read(name *repeat.Name, to *value) *value {
	r := c.registerOf(name.Web)
	how, unsure := c.storageOf(name.Web), c.plan.IsUnsure(name)
	if how == plain || how == tracked && !unsure {
		return r
	}
	ref := c.reference(name)
	check := func() { refIn(ref).Get(name.Text) }
	if how == reference && !(unsure && c.plan.IsTracked(name.Web)) {
		check = func() {}
	}
	return c.emit(name.Span, instruction{op: refGet, to: to, a: ref, do: check})
}

// printGlobal compiles a line of the final state.
func (c *repeatCompiler) printGlobal(d *repeat.Decl) {
	out, name := c.out, &repeat.Name{Span: d.Span, Text: d.Name, Web: d.Web}
	switch {
	case d.Form == repeat.ArrayDecl && !c.plan.IsTracked(d.Web):
		held := arrayIn(c.array(name))
		c.perform(d.Span, func() { rt.WriteGlobal(out, d.Name, held.Values()) })
	case d.Form == repeat.ArrayDecl:
		held := arrayIn(c.array(name))
		c.perform(d.Span, func() { rt.WriteGlobal(out, d.Name, *held) })
	case c.plan.IsTracked(d.Web):
		ref := refIn(c.reference(name))
		c.perform(d.Span, func() { rt.WriteGlobal(out, d.Name, *ref) })
	default:
		r := c.read(name, new(value))
		c.perform(d.Span, func() { rt.WriteGlobal(out, d.Name, r.word) })
	}
}
