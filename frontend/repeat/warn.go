package repeat

import (
	"cmp"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Warnings returns, in source order, what must fail if the run reaches it. The
// program has been analysed.
func (p *Program) Warnings() []*source.Diagnostic {
	w := &warner{program: p}
	w.declarations(p.Globals)
	for _, proc := range p.Procs {
		w.command(proc.Body)
	}
	w.command(p.Body)
	slices.SortStableFunc(w.found, func(a, b *source.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return w.found
}

// maxWarnings keeps the report of a large, wrong program short and quick.
const maxWarnings = 100

type warner struct {
	program *Program
	found   []*source.Diagnostic
}

func (w *warner) warn(at source.Span, fault rt.Fault) {
	if len(w.found) < maxWarnings {
		d := &source.Diagnostic{Kind: source.Warning, Span: at, Message: fault.Message()}
		d.Notes = []string{"this fails if the run reaches it"}
		w.program.Advise(d, fault)
		w.found = append(w.found, d)
	}
}

// Advise adds help to the report of a fault.
func (p *Program) Advise(d *source.Diagnostic, fault rt.Fault) {
	d.Help = rt.Explain(fault)
	name, undeclared := fault.(rt.Undeclared)
	if !undeclared {
		return
	}
	var declared []string
	for _, web := range p.Webs {
		if len(web.Decls) > 0 && web.Name == string(name) {
			d.Because(web.Decls[0].Span, "`"+web.Name+"` exists only while the block or call that declares it runs")
			return
		}
		if len(web.Decls) > 0 {
			declared = append(declared, web.Name)
		}
	}
	d.Help = "declare it at the start of the program or of a block, as in `int " + source.Shorten(string(name)) + ";`"
	d.Suggest(string(name), slices.Values(append(declared, "true", "false")))
}

func (w *warner) declarations(decls []*Decl) {
	for _, d := range decls {
		if d.Size > rt.MaxElements {
			w.warn(d.Span, rt.TooManyElements)
		}
	}
}

func (w *warner) command(cmd Cmd) {
	switch c := cmd.(type) {
	case *Assign:
		if name, ok := c.Target.(*Name); ok {
			w.name(name, Variable)
		} else {
			w.expression(c.Target, false)
		}
		w.expression(c.Value, false)
	case *Call:
		w.call(c)
	case *Seq:
		for _, each := range c.Cmds {
			w.command(each)
		}
	case *If:
		for _, arm := range c.Arms {
			w.expression(arm.Cond, true)
			w.command(arm.Then)
		}
		w.command(c.Else)
	case *Repeat:
		w.command(c.Body)
	case *Block:
		w.declarations(c.Decls)
		w.command(c.Body)
	}
}

func (w *warner) call(c *Call) {
	w.name(c.Name, Procedure)
	passing := func(form Form) bool {
		return slices.ContainsFunc(c.Targets, func(target *Proc) bool { return target.Param.Form == form })
	}
	name, isName := c.Arg.(*Name)
	_, isElement := c.Arg.(*Element)
	switch onlyByValue := passing(ValParam) && !passing(RefParam); {
	case isName && !onlyByValue:
		w.name(name, Variable|Array|Procedure)
	case !isElement && passing(RefParam) && !passing(ValParam):
		w.warn(c.Arg.Place(), rt.NotAReference)
	default:
		w.expression(c.Arg, false)
	}
}

// name reports whether the name can be of a wanted kind, and warns if not.
func (w *warner) name(n *Name, wanted Kinds) bool {
	if n.Web.Kinds&wanted != 0 {
		return true
	}
	if fault := n.Web.Misuse(wanted); fault != nil {
		w.warn(n.Span, fault)
	} else {
		w.warn(n.Span, rt.Problem("Expecting "+wanted.Noun()+", but "+n.Text+" never is one"))
	}
	return false
}

func (w *warner) expression(expr Expr, wantBool bool) {
	switch {
	case wantBool && !IsBool(expr):
		w.warn(expr.Place(), rt.ExpectingBoolean)
	case !wantBool && IsBool(expr):
		w.warn(expr.Place(), rt.ExpectingInteger)
	}
	switch e := expr.(type) {
	case *Name:
		if web := e.Web; w.name(e, Variable) && !web.assigned && !web.Passed && web.forms == 1<<IntDecl {
			w.warn(e.Span, rt.Unwritten(e.Text))
		}
	case *Element:
		w.element(e)
	case *Operation:
		for _, operand := range e.Operands {
			w.expression(operand, e.Op.TakesBool)
		}
	case *Chain:
		for _, segment := range e.Segments {
			w.expression(segment, IsBool(segment))
		}
	}
}

func (w *warner) element(e *Element) {
	w.expression(e.Index, false)
	index, constant := e.Index.(*IntLit)
	if decls := e.Array.Web.Decls; w.name(e.Array, Array) && constant && len(decls) == 1 {
		if d := decls[0]; d.Form == ArrayDecl && index.Value >= d.Size {
			w.warn(e.Span, rt.BadIndex{OfArray: true, Index: index.Value, Length: d.Size})
		}
	}
}
