package repeatgen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// A routine is the procedure, or the main command, that is being translated.
type routine struct {
	proc        *repeat.Proc           // It is nil for the main command.
	extents     map[string]source.Span // They reach from the first place of each name to its last.
	temporaries map[string]int         // It has used so many of each kind.
}

// newRoutine takes the declarations that hold throughout a body.
func newRoutine(proc *repeat.Proc, decls []*repeat.Decl, body repeat.Cmd) *routine {
	r := &routine{proc, map[string]source.Span{}, map[string]int{}}
	note := func(name string, at source.Span) {
		if known, ok := r.extents[name]; ok {
			at = source.Span{Start: min(at.Start, known.Start), End: max(at.End, known.End)}
		}
		r.extents[name] = at
	}
	for _, d := range decls {
		note(d.Name, d.Span)
	}
	repeat.EachCommand(body, func(cmd repeat.Cmd) {
		if block, ok := cmd.(*repeat.Block); ok {
			for _, d := range block.Decls {
				note(d.Name, d.Span)
			}
		}
		repeatplan.EachName(cmd, func(name *repeat.Name) { note(name.Text, name.Span) })
	})
	return r
}

// temporary returns a name like base that is new to the routine. Other routines use the same ones.
func (g *generator) temporary(base string) string {
	used := g.routine.temporaries[base]
	if g.routine.temporaries[base]++; used == len(g.temporaries[base]) {
		g.temporaries[base] = append(g.temporaries[base], g.Fresh(base))
	}
	return g.temporaries[base][used]
}

// innerBlock translates a block that stands among other commands.
// It has braces only if they must keep one of its variables from another of that name.
func (g *generator) innerBlock(b *repeat.Block) code {
	var clashing []*variable
	for _, d := range b.Decls {
		if v, extent := g.variableOf(d.Web), g.routine.extents[d.Name]; !v.packageLevel && (extent.Start < b.Start || extent.End > b.End) {
			clashing = append(clashing, v)
		}
	}
	if clashing == nil {
		return g.block(b)
	}
	var braces *goBlock
	inside := g.inBraces(func() code {
		braces = g.braces
		return g.block(b)
	})
	if slices.ContainsFunc(clashing, func(v *variable) bool { return !v.openings.areBelow(braces) }) {
		inside.lines = []jen.Code{jen.Block(inside.lines...)}
	} else {
		braces.joined = g.braces
	}
	return inside
}

// areBelow reports whether a variable is declared only in Go blocks inside the given one, such as its loops.
func (o *openings) areBelow(block *goBlock) bool {
	return o.suffice() && !slices.ContainsFunc(o.all, func(each *opening) bool { return each.home.actual() == block })
}
