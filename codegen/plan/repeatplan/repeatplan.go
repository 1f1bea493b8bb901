// Package repeatplan finds the facts about an analysed Repeat program that only make it run faster:
//
//	calls.go    which procedures a break can leave, and which must count the depth of calls
//	effects.go  which variables a loop or a call may read and write
//	ranges.go   between which numbers each integer lies
//	written.go  which reads are sure to find a value, with filled.go for loops that fill an array
//
// An array whose reads all find one is a plain Go slice or array, and such a
// variable a plain integer. Every fact errs on the safe side, where the cost is a check at run time.
package repeatplan

import (
	"fmt"
	"strings"

	"lpgo/codegen/plan/pass"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// A Plan is a program with its facts.
type Plan struct {
	*repeat.Program
	procs     map[*repeat.Proc]*Proc // the main command is the nil one
	loops     map[*repeat.Repeat]effects
	unsure    map[*repeat.Name]bool
	constants map[*repeat.Web]*repeat.IntLit
	tracked   map[*repeat.Web]source.Span // by what
}

// Passes lists the passes, in order.
var Passes = []pass.Pass[*Plan]{
	{Name: "lower", Required: true, Run: (*Plan).findCalls},
	{Name: "depth", Run: (*Plan).findDepths},
	{Name: "written", Run: (*Plan).findWritten},
	{Name: "constants", Run: (*Plan).findConstants},
}

// Make returns the plan of a program that has been analysed.
func Make(program *repeat.Program, options pass.Options) *Plan {
	p := &Plan{Program: program}
	pass.Run(p, Passes, options)
	return p
}

func (p *Plan) findWritten() {
	p.loops, p.unsure, p.tracked = map[*repeat.Repeat]effects{}, map[*repeat.Name]bool{}, map[*repeat.Web]source.Span{}
	p.findEffects()
	p.findWrites()
	p.spreadTracking()
}

// Check returns an error if a read is checked in a web that is not tracked.
func (p *Plan) Check() error {
	for name, unsure := range p.unsure {
		if unsure && !p.IsTracked(name.Web) {
			return fmt.Errorf("a read of %s is checked, but its web is not tracked", name.Text)
		}
	}
	return nil
}

// IsUnsure reports whether a read of a variable or an array may find no value.
func (p *Plan) IsUnsure(name *repeat.Name) bool { return p.unsure == nil || p.unsure[name] }

// IsTracked reports whether a web has to remember whether it, or each element, was written.
func (p *Plan) IsTracked(web *repeat.Web) bool {
	_, tracked := p.tracked[web]
	return tracked || p.tracked == nil
}

func (p *Plan) track(web *repeat.Web, because source.Span) {
	if first, tracked := p.tracked[web]; !tracked || because.Start < first.Start {
		p.tracked[web] = because
	}
}

// spreadTracking makes the webs that may share a location agree on tracking it.
func (p *Plan) spreadTracking() {
	aliases := map[*repeat.Web][]*repeat.Web{}
	p.eachProc(func(proc *Proc) {
		for _, call := range proc.calls {
			for _, target := range call.Targets {
				if name, param := nameIn(call.Arg), target.Param.Web; name != nil && target.Param.Form == repeat.RefParam {
					aliases[name.Web], aliases[param] = append(aliases[name.Web], param), append(aliases[param], name.Web)
				}
			}
		}
	})
	for name, unsure := range p.unsure {
		if unsure {
			p.track(name.Web, name.Span)
		}
	}
	var tracked []*repeat.Web
	for _, web := range p.Webs {
		if web.Mixed() {
			p.track(web, web.Decls[0].Span)
		}
		if p.IsTracked(web) {
			tracked = append(tracked, web)
		}
	}
	repeat.Spread(tracked, func(web *repeat.Web) (more []*repeat.Web) {
		for _, alias := range aliases[web] {
			if !p.IsTracked(alias) {
				p.tracked[alias], more = p.tracked[web], append(more, alias)
			}
		}
		return more
	})
}

// nameIn returns the variable or the array that an expression stands for, or is an element of; or nil.
func nameIn(e repeat.Expr) *repeat.Name {
	if element, ok := e.(*repeat.Element); ok {
		return element.Array
	}
	name, _ := e.(*repeat.Name)
	return name
}

// Text returns the plan as `lpgo emit -plan` prints it: a line for each web and each procedure.
func (p *Plan) Text(file *source.File) string {
	var text strings.Builder
	lines := source.Lines(file.Text)
	for _, web := range p.Webs {
		if len(web.Decls) == 0 || web.Kinds == repeat.Procedure && !web.Mixed() {
			continue
		}
		form := map[repeat.Kinds]string{repeat.Variable: "plain integer", repeat.Array: "plain array"}[web.Kinds]
		if web.Mixed() {
			form = "of a kind that only the run can tell"
		} else if p.tracked == nil {
			form = "checked" + strings.TrimPrefix(form, "plain")
		} else if because, tracked := p.tracked[web]; tracked {
			form = fmt.Sprintf("checked%s (line %d: a location may have no value)", strings.TrimPrefix(form, "plain"), lines.Of(because.Start))
		}
		fmt.Fprintf(&text, "%s, from line %d: %s\n", web.Name, lines.Of(web.Decls[0].Start), form)
	}
	for _, decl := range p.Procs {
		proc := p.procs[decl]
		fmt.Fprintf(&text, "proc %s: %s, %s\n", decl.Decl.Name,
			map[bool]string{true: "counts the depth of calls", false: "needs no depth"}[proc.TakesDepth()],
			map[bool]string{true: "may break", false: "never breaks"}[proc.MayBreak])
	}
	return text.String()
}
