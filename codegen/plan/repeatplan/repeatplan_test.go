package repeatplan

import (
	"testing"

	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/passtest"
	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

func TestPasses(t *testing.T) {
	passtest.Run(t, pass.Names(Passes), func(tree frontend.Tree, options pass.Options) { Make(tree.(*repeat.Program), options) })
}

func load(t testing.TB, text string) *repeat.Program {
	program, err := frontend.Load(&source.File{Text: text}, frontend.Repeat, frontend.Checked)
	if err != nil {
		t.Fatal(err.Report())
	}
	return program.Tree.(*repeat.Program)
}

func TestCheckRefusesBrokenPlans(t *testing.T) {
	program := load(t, `int x; int y; int i;
		proc stop(ref r) { y := r; break }
		proc down(val n) { if n = 0 then stop(x) else down(n - 1) }
		i := 0; repeat if i = 2 then break else (down(1); i := i + 1) forever`)
	x, i, stop, down := program.Globals[0].Web, program.Globals[2].Web, program.Procs[0], program.Procs[1]
	for name, spoil := range map[string]func(*Plan){
		"a checked read":   func(p *Plan) { delete(p.tracked, x); delete(p.tracked, stop.Param.Web); clear(p.unsureAtEnd) },
		"a printed global": func(p *Plan) { p.unsureAtEnd[i] = true },
		"an alias":         func(p *Plan) { delete(p.tracked, x); delete(p.unsureAtEnd, x) },
		"a constant":       func(p *Plan) { p.constants[i] = new(repeat.IntLit) },
		"a depth":          func(p *Plan) { p.procs[down].Depth = 1 },
		"a break":          func(p *Plan) { p.procs[down].MayBreak = false },
		"a counter": func(p *Plan) {
			for _, counter := range p.counters {
				counter.Body = nil
			}
		},
	} {
		p := Make(program, pass.Options{})
		if err := p.Check(); err != nil {
			t.Fatal(err)
		}
		if spoil(p); p.Check() == nil {
			t.Errorf("Check accepts a plan that is wrong about %s", name)
		}
	}
}
