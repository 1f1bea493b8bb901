package repeatgen

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// withLocals translates a loop. Go keeps a package-level variable in memory,
// and reads it again after every store. So an integer that the loop assigns and
// no procedure that it calls can see is copied to a local variable meanwhile.
func (g *generator) withLocals(c *repeat.Repeat, translate func() code) code {
	var before, after []jen.Code
	for _, web := range g.program.Private(c) {
		v := g.variableOf(web)
		if !v.packageLevel || v.storage != byValue || v.copied || v.constant != nil || gocode.TooLarge(c.Span) {
			continue
		}
		global := v.name
		v.name, v.copied = g.Fresh("local"+strings.ToUpper(global[:1])+global[1:]), true
		defer func() { v.name, v.copied = global, false }()
		before = append(before, jen.Id(v.name).Op(":=").Id(global))
		after = append(after, jen.Id(global).Op("=").Id(v.name))
	}
	translated := translate()
	if translated.stops { // Go wants each copy used, and nothing after an endless loop
		return code{slices.Concat(before, after, translated.lines), true}
	}
	return plain(slices.Concat(before, translated.lines, after)...)
}
