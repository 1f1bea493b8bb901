package plan

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/passtest"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

func TestPasses(t *testing.T) {
	passtest.Run(t, pass.Names(Passes), func(tree frontend.Tree, options pass.Options) { Make(tree.(*lpo.Program), Compiler, options) })
}

func parse(t *testing.T, language *frontend.Language, text string) *lpo.Program {
	program, err := frontend.Load(&source.File{Text: text}, language, frontend.Checked)
	if err != nil {
		t.Fatal(err.Report())
	}
	return program.Tree.(*lpo.Program)
}

func TestEveryOperatorHasARule(t *testing.T) {
	for _, language := range frontend.Languages {
		d := language.Dialect
		if d == nil {
			continue
		}
		for _, ops := range append([][]*lpo.Op{d.Prefix, d.Postfix, d.Atoms}, d.Infix...) {
			for _, op := range ops {
				if operators()[op] == nil || dialects[d].fault == nil {
					t.Errorf("%s: %s cannot be lowered", language.Name, op.Name)
				}
			}
		}
	}
}

func TestCheckRefusesADamagedPlan(t *testing.T) {
	unshare := func(e *Expr) { e.Shared = false }
	replace := func(old, with *Op) func(*Expr) {
		return func(e *Expr) {
			if e.Op == old {
				e.Op = with
			}
		}
	}
	for _, c := range []struct {
		language *frontend.Language
		text     string
		damage   func(*Expr)
		want     string
	}{
		{frontend.Dicts, "var d = [0:0][1:]; var e = d; d = d[0:1]; print e", replace(Copy, Reshape), "writes what is read later"},
		{frontend.Dicts, "var d = [0:0]; print d == d[1:1]", replace(Copy, Reshape), "writes what is read later"},
		{frontend.Sets, "var s = {0}; var all = {s}; s = s ++ {1}; print all == {s}", unshare, "writes what is read later"},
		{frontend.Sets, "print {for s in {{0}} | s ++ {1}}", unshare, "is not shared"},
		{frontend.Vectors, "var v = [0;30]; foreach x in v { print x; v = v + [29;30] }", replace(Copy, Reshape), "writes what is read later"},
		{frontend.Vectors, "print 2 * [0;90000000]", replace(Zeros, Room), "has no persistent form"},
		{frontend.Lists, "var x = 1; print x", func(e *Expr) { e.Var = &Var{Name: "y"} }, "is out of scope"},
		{frontend.Lists, "print 1 + 2", func(e *Expr) { copy(e.Args, e.Args[min(1, len(e.Args)):]) }, "stands in two places"},
		{frontend.Lists, "print 1", func(e *Expr) { e.Shared = true }, "has nothing to share"},
	} {
		p := Make(parse(t, c.language, c.text), Compiler, pass.Options{})
		if err := p.Check(); err != nil {
			t.Errorf("%s: %v", c.text, err)
		}
		p.eachExpr(c.damage)
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.text, err, c.want)
		}
	}
}

// In each program, what stands between < and > is repeated for each number below the size, which is #. % is the next.
func TestPlanningGrowsLinearly(t *testing.T) {
	for _, c := range []struct {
		language *frontend.Language
		size     int
		shape    string
	}{
		{frontend.Sets, 10, "print 1 in {1} ++ {2} <in {true} ++ {false} >"},
		{frontend.Dicts, 1000, "var d0 = [0:0]; <var d% = d#[#:#];> print 0 <; print d#>"},
		{frontend.Dicts, 1000, "var d = [0:[0:0]]; <var r# = d[#];> <d = d[#:r#[0:1]];> print d"},
		{frontend.Lists, 1000, "var l = [0]; <var m# = l;> l = push(1, l); print [<m#, >l]"},
		{frontend.Lists, 1000, "var l = [0]; <var m# = push(#, l); print m#;> print l"},
		{frontend.Dicts, 100, "var d = [0:[0:0]]; <for (var x# of d) { d = d[fst x#:snd x#];> print d <}>"},
		{frontend.Dicts, 500, "<var a# = [0:0];> var z = a0; for (var p of a0) { <a# = a0; a0 = a#;> a0 = [1:1] }"},
		{frontend.Dicts, 500, "var d = [0:0]; for (var p of [0:0][1:0]) { <d = d[fst p * 9999 + %:d[fst p * 9999 + #]];> print d }"},
		{frontend.Sets, 500, "var s = {0}; while (!(s == {1})) { <var a# = {for x in s | x + #}; s = s \\ a# ++ {1};> print s }"},
		{frontend.Dicts, 15_000, "var d = [0:[0:0]]; <d = d[#:d[#][0:1]];> print d"}, // It has more keys than a path has steps for.
		{frontend.Vectors, 1000, "<var v# = [0;99];> var i = 0; foreach x in [0;99] { <v# = v# + [i;99]; v# = v# + v#;> i = i + 1 }"},
	} {
		allocated := func(size int) uint64 {
			var text strings.Builder
			for i, part := range strings.Split(strings.ReplaceAll(c.shape, ">", "<"), "<") {
				for n := range 1 + i%2*(size-1) {
					text.WriteString(strings.NewReplacer("#", fmt.Sprint(n), "%", fmt.Sprint(n+1)).Replace(part))
				}
			}
			program := parse(t, c.language, text.String())
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			Make(program, Compiler, pass.Options{})
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		if small, large := allocated(c.size), allocated(2*c.size); large > 3*small {
			t.Errorf("%s: twice the size takes %d bytes, from %d", c.shape, large, small)
		}
	}
}
