// This file prints a plan.

package repeatplan

import (
	"fmt"
	"slices"
	"strings"

	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// Text returns the plan as `lpgo emit -plan` prints it: each web with its checks, each procedure, and each loop that has a counter.
func (p *Plan) Text(file *source.File) string {
	var text strings.Builder
	lines := source.Lines(file.Text)
	checked := map[*repeat.Web][]int{}
	for name := range p.unsure {
		checked[name.Web] = append(checked[name.Web], lines.Of(name.Start))
	}
	for _, web := range p.Webs {
		if len(web.Decls) == 0 || web.Kinds == repeat.Procedure && !web.Mixed() {
			continue
		}
		fmt.Fprintf(&text, "%s, from line %d: %s", web.Name, lines.Of(web.Decls[0].Start), p.formOf(web))
		if reason := p.tracked[web]; reason != nil && !web.Mixed() {
			fmt.Fprintf(&text, " (line %d: a location may have no value)", lines.Of(reason.Start))
		}
		text.WriteString("\n")
		slices.Sort(checked[web])
		for _, line := range slices.Compact(checked[web]) {
			fmt.Fprintf(&text, "  a read on line %d is checked\n", line)
		}
		for _, d := range web.Decls {
			if p.unsaved[d] {
				fmt.Fprintf(&text, "  its declaration on line %d saves nothing\n", lines.Of(d.Start))
			}
		}
		if p.unsureAtEnd[web] {
			text.WriteString("  may be printed with a ?\n")
		}
	}
	for _, decl := range p.Procs {
		depth, breaks := "needs no depth", "never breaks"
		if p.procs[decl].TakesDepth() {
			depth = "counts the depth of calls"
		} else if p.procs[decl].Depth == Counted {
			depth = "needs no depth, but its callers check for room"
		}
		if p.procs[decl].MayBreak {
			breaks = "may break"
		}
		fmt.Fprintf(&text, "proc %s: %s, %s\n", decl.Decl.Name, depth, breaks)
	}
	p.eachCommand(func(cmd repeat.Cmd) {
		if loop, ok := cmd.(*repeat.Repeat); ok && p.Counter(loop) != nil {
			fmt.Fprintf(&text, "loop on line %d: counts with %s\n", lines.Of(loop.Start), p.Counter(loop).Web.Name)
		}
	})
	return text.String()
}

// formOf says how a web is stored.
func (p *Plan) formOf(web *repeat.Web) string {
	kind := "integer"
	if web.Kinds == repeat.Array {
		kind = "array"
	}
	switch {
	case web.Mixed():
		return "of a kind that only the run can tell"
	case p.IsTracked(web):
		return "checked " + kind
	case p.Constant(web) != nil:
		return fmt.Sprintf("plain integer, always %d", p.Constant(web).Value)
	}
	return "plain " + kind
}
