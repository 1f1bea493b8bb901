package frontend_test

import (
	"strings"
	"testing"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

func squeezed(text string) string { return strings.Join(strings.Fields(text), "") }

func TestTrees(t *testing.T) {
	for _, c := range []struct {
		language   *frontend.Language
		text, want string
	}{
		{frontend.Lists, "print a || b && c == d < e @ f - 010 / -top g",
			`Prog [Print (Or (Var "a",And (Var "b",Eq (Var "c",Less (Var "d",Concat (Var "e",Sub (Var "f",Div (Int 8,Neg (Top (Var "g"))))))))))]`},
		{frontend.Dicts, "x = -fst d[1:2][3:][4], 5, true",
			`Prog [Assign ("x",Pair (Pair (Neg (Fst (Get (Delete (Update (Var "d",Int 1,Int 2),Int 3),Int 4))),Int 5),Bool true))]`},
		{frontend.Vectors, "foreach index in [0;1] { var forty = 1 }",
			`Prog [For ("index",Vector (Int 0,Int 1),[Declare ("forty",Int 1)])]`},
		{frontend.Repeat, "nullvar; var(x); array(a, 3); nullproc; if ¬ x ≤ 1 × 2 ∧ true ∨ false then skip; f(x) else break; a[0] := -1",
			`Prog ([IntVar "x",Array ("a",3)],[],Seq [If (Or (And (Not (Leq (Var "x",Mul (Int 1,Int 2))),Bool true),Bool false),` +
				`Seq [Skip,Call ("f",Var "x")],Break),Assign (Element ("a",Int 0),Neg (Int 1))])`},
		{frontend.FunJava, java("interface Fun { boolean m(Fun f); }", "Fun g = self -> true; System.out.println(g.m(g).m() + 1);"),
			`Prog ([Interface (N "Fun",Boolean,[ClassInterfaceType (N "Fun")],[Var #"f"])],ClassInterfaceType (N "Fun"),Var #"g",` +
				`Lambda ([Var "self"],BoolCons 1),Plus (Apply (Apply (Var #"g",[VarExp (Var #"g")]),[]),Cons 1))`},
		{frontend.Dicts, "print 1" + strings.Repeat("+2", 200),
			"Prog [Print (" + strings.Repeat("Add (", 200) + "Int 1" + strings.Repeat(",Int 2)", 200) + ")]"},
	} {
		program, err := frontend.Parse(&source.File{Text: c.text}, c.language)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
		} else if got := program.Tree.Term().String(); squeezed(got) != squeezed(c.want) {
			t.Errorf("%s\ngot  %s\nwant %s", c.text, got, c.want)
		}
	}
}

// fuzzParser checks that no text makes the front end panic, and that printing
// a tree and parsing it again gives the same tree.
func fuzzParser(f *testing.F, language *frontend.Language, longChain string) {
	f.Add([]byte(longChain))
	for seed := range uint64(40) {
		f.Add([]byte(generate.Generator{Rules: course.Rules{Language: language}}.Program(seed)))
	}
	for _, c := range mistakes[language] {
		f.Add([]byte(strings.NewReplacer("«", "", "»", "").Replace(c.program)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := source.Decode(data)
		if err != nil {
			return
		}
		program, invalid := load(language, text)
		if invalid != nil && strings.ContainsAny(invalid.Explained(frontend.ByFlag).Report(), "\x1b\r\a") {
			t.Fatalf("a control character reaches the terminal: %q", invalid.Report())
		}
		if program.Tree == nil {
			return
		}
		program.Warnings()
		frontend.Load(program.File, language, frontend.Dynamic)

		program, _ = frontend.Parse(program.File, language) // since loading may rewrite the tree
		formatted := program.Tree.Format()
		again, invalid := frontend.Parse(&source.File{Text: formatted}, language)
		if invalid != nil {
			t.Fatalf("%s\nis printed as\n%s\n%s", text, formatted, invalid.Report())
		}
		if got, want := again.Tree.Term().String(), program.Tree.Term().String(); got != want {
			t.Fatalf("%s\nis printed as\n%s\nwhose tree is\n%s\nnot\n%s", text, formatted, got, want)
		}
	})
}

func FuzzLists(f *testing.F) { fuzzParser(f, frontend.Lists, "print 1"+strings.Repeat("-(2-3)", 70)) }

func FuzzVectors(f *testing.F) {
	fuzzParser(f, frontend.Vectors, "print 1"+strings.Repeat("*[0;1]", 70))
}

func FuzzDicts(f *testing.F) {
	fuzzParser(f, frontend.Dicts, "print [0:0]"+strings.Repeat("[1:1]", 70))
}

func FuzzRepeat(f *testing.F) { fuzzParser(f, frontend.Repeat, "x := 1"+strings.Repeat("-(2-3)", 70)) }

func FuzzFunJava(f *testing.F) {
	fuzzParser(f, frontend.FunJava, java("", "System.out.println(f"+strings.Repeat(".m()", 70)+strings.Repeat("+1", 70)+");"))
}

func FuzzSets(f *testing.F) {
	fuzzParser(f, frontend.Sets, "print {0}"+strings.Repeat(`++{for x in s|#x}\{1,2}`, 40))
}

func FuzzMatrices(f *testing.F) {
	fuzzParser(f, frontend.Matrices, "print ! !!!a"+strings.Repeat("@[1]", 70))
}
