package audit_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/hunt/audit"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

const budget = 10_000_000

func planOf(t *testing.T, language *frontend.Language, text string, options pass.Options) *plan.Plan {
	t.Helper()
	program, err := frontend.Load(&source.File{Name: "test", Text: text}, language, frontend.Unchecked)
	if err != nil {
		t.Fatal(err.Report())
	}
	return plan.Make(program.Tree.(*lpo.Program), plan.Compiler, options)
}

// damage changes each expression of a block, from the inside out.
func damage(b *plan.Block, change func(*plan.Expr)) {
	var visit func(*plan.Expr)
	visit = func(e *plan.Expr) {
		for _, arg := range e.Args {
			visit(arg)
		}
		change(e)
	}
	for i := 0; b != nil && i < len(b.Stmts); i++ {
		visit(b.Stmts[i].Value)
		damage(b.Stmts[i].Body, change)
		damage(b.Stmts[i].Else, change)
	}
}

// unprotect removes whatever keeps an update from a second holder.
func unprotect(e *plan.Expr) {
	if e.Op == plan.Copy || e.Op == plan.Clip {
		*e = *e.Args[0]
	}
	e.Shared = false
}

// fillNothing turns each new entry into the dictionary as it was.
func fillNothing(e *plan.Expr) {
	if e.Op == plan.Set {
		*e = *e.Args[0]
	}
}

// buildInFirstTerm writes each sum over a variable that it reads.
func buildInFirstTerm(e *plan.Expr) {
	if e.Op == plan.Sum {
		e.Into = e.Args[1].Var
	}
}

func claimToFit(e *plan.Expr) { e.Fits = true }

// Few of these would print anything wrong.
func TestDamagedPlansAreRejected(t *testing.T) {
	const stale = "stale read"
	var optimised pass.Options
	for _, c := range []struct {
		name     string
		language *frontend.Language
		text     string
		options  pass.Options
		change   func(*plan.Expr)
		want     string
	}{
		{"variable", frontend.Dicts, "var a = [0:1]; var b = a[0:1]; print a; print b", pass.O0, unprotect, stale},
		{"waiting operand", frontend.Dicts, "var a = [0:1]; print a == a[0:1]", pass.O0, unprotect, stale},
		{"running loop", frontend.Dicts, "var a = [0:1][1:2]; for (var p of a) { print p; a = a[1:2] }", pass.O0, unprotect, stale},
		{"part", frontend.Dicts, "var a = [0:[0:1]]; print a[0][0:1]; print a[0][0]", pass.O0, unprotect, stale},
		{"printed part", frontend.Dicts, "var a = [0:[0:1]]; print a[0][0:1]; print a", pass.O0, unprotect, stale},
		{"pair", frontend.Sets, "var s = {1}; var p = s, 0; print s ++ {1}; print fst p", pass.O0, unprotect, stale},
		{"comprehension", frontend.Sets, "var s = {1} ++ {2}; var t = {3}; print {for x in s | t ++ {3}}", pass.O0, unprotect, stale},
		{"persistent list", frontend.Lists, "var l = [1]; print push(2, l); print l", pass.O0, unprotect, stale},
		{"persistent vector", frontend.Vectors, "var v = [0;9] + [1;9]; print 2 * v; print v", pass.O0, unprotect, stale},
		{"popped slice", frontend.Lists, "var l = [1, 2]; print push(2, pop l); print l", optimised, unprotect, stale},
		{"spare capacity", frontend.Lists, "var l = [1]; var a = push(2, l); var b = push(2, l); print a; print b", optimised, unprotect, stale},
		{"plain vector", frontend.Vectors, "var v = [0;9] + [2;9]; var w = v; w = w + [1;9]; print v; print w", optimised, unprotect, stale},
		{"into", frontend.Vectors, "var v = [0;9] + [1;9]; var w = v + v; print w; print v", optimised, buildInFirstTerm, stale},
		{"table", frontend.Dicts, "var a = [0:1]; var b = a[7:1]; print a; print b", optimised, unprotect, stale},
		{"plain set", frontend.Sets, "var s = {1}; print s ++ {2}; print s", optimised, unprotect, stale},
		{"blank element", frontend.Dicts, "var a = [0:1]; a = a[1:2]; print a[1]", optimised, fillNothing, "still blank"},
		{"frame", frontend.Dicts, "var a = [0:1]; a = a[1:2]; print a", optimised, fillNothing, "lacks some keys"},
		{"dimension", frontend.Vectors, "var v = [0;2]; var w = [0;3]; print v * w", pass.O0, claimToFit, "said to fit"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := planOf(t, c.language, c.text, c.options)
			if _, err := audit.Run(p, plan.Compiler, budget); err != nil {
				t.Fatal("before any damage:", err)
			}
			damage(p.Body, c.change)
			if _, err := audit.Run(p, plan.Compiler, budget); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
		})
	}
}

func TestStalePartMaySitInItsDictionary(t *testing.T) {
	p := planOf(t, frontend.Dicts, "var d = [0:[0:1]][1:[0:2]]; var row = d[0][0:3]; print d[1]; d = d[0:row]; print d", pass.O0)
	damage(p.Body, unprotect)
	if result, err := audit.Run(p, plan.Compiler, budget); err != nil || result.Output != "[0:2]\n[0:[0:3],1:[0:2]]\n" {
		t.Errorf("got %q, %v", result.Output, err)
	}
}

func TestUnknownOperationIsRejected(t *testing.T) {
	_, err := audit.Run(planOf(t, frontend.Lists, "print missing", pass.O0), plan.Compiler, budget)
	if err == nil || !strings.Contains(err.Error(), "unknown operation") {
		t.Errorf("got %v", err)
	}
}

func TestEndlessRunIsStopped(t *testing.T) {
	_, err := audit.Run(planOf(t, frontend.Lists, "var l = [1]; while (true) { l = l @ l }", pass.O0), plan.Compiler, 1000)
	if !errors.Is(err, audit.ErrOverBudget) {
		t.Errorf("got %v", err)
	}
}

func TestPersistentVectorCostsOnlyItsTouchedPlaces(t *testing.T) {
	cost := func(dim int) int {
		text := fmt.Sprintf("var v = [0;%d] + 2 * [1;%[1]d]; print (v + 3 * v) * v, v == 0 * v", dim)
		result, _ := audit.Run(planOf(t, frontend.Vectors, text, pass.O0), plan.Compiler, budget)
		return result.Cost
	}
	if small, large := cost(10), cost(1000); small != large {
		t.Errorf("the cost grows from %d to %d", small, large)
	}
}
