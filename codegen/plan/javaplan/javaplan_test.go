package javaplan

import (
	"testing"

	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/passtest"
	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/source"
)

func TestPasses(t *testing.T) {
	passtest.Run(t, pass.Names(Passes), func(tree frontend.Tree, options pass.Options) { Make(tree.(*funjava.Program), options) })
}

func TestCheckRefusesARecursionThatDoesNotCount(t *testing.T) {
	const text = "interface J { int m(J x); } class P { public static void main(String[] args) { J w = u -> u.m(u); System.out.println(w.m(w)); } }"
	program, err := frontend.Load(&source.File{Text: text}, frontend.FunJava, frontend.Checked)
	if err != nil {
		t.Fatal(err)
	}
	p := Make(program.Tree.(*funjava.Program), pass.Options{})
	if p.counting["J"] = false; p.Check() == nil {
		t.Error("Check accepts the plan")
	}
}
