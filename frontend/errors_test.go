package frontend_test

import (
	"strings"
	"testing"

	"lpgo/frontend"
	"lpgo/frontend/source"
)

func load(language *frontend.Language, text string) (*frontend.Program, *frontend.Error) {
	return frontend.Load(&source.File{Name: "p.txt", Text: text}, language, frontend.Checked)
}

func java(interfaces, body string) string {
	return interfaces + " class P { public static void main(String[] args) { " + body + " } }"
}

const (
	syntax = "Syntax error: on line 1: "
	static = "Static error: "
	unary  = "interface F { int m(int x); }"
)

// In each program, « and » mark what the error underlines.
var mistakes = map[*frontend.Language][]struct{ program, firstLine, help string }{
	frontend.Dicts: {
		{"print 1;«»\n", syntax + "Unexpected token EOF('')", "remove the `;`"},
		{"if (true) { print 1; «}»", syntax + "Unexpected token CLOSE_BLOCK('}')", "remove the `;`"},
		{"var a = 1\n«print» a", "Syntax error: on line 2: Expecting EOF, found PRINT('print')", "add a `;`"},
		{"if (true) { var a = 1 «a» = 2 }", syntax + "Expecting CLOSE_BLOCK, found IDENT('a')", "add a `;`"},
		{"print 2*(1+2«»", syntax + "Expecting CLOSE_PAR, found EOF('')", "close the `(` that was opened earlier (line 1, column 9)"},
		{"if (true) {\nprint 1«»", "Syntax error: on line 2: Expecting CLOSE_BLOCK, found EOF('')", "(line 1, column 11)"},
		{"print 1«)»", syntax + "Expecting EOF, found CLOSE_PAR(')')", "no open bracket"},
		{"«»", syntax + "Unexpected token EOF('')", "the program is empty"},
		{"pirnt «1»", syntax + "Expecting ASSIGN, found NUM('1')", "did you mean `print`"},
		{"if (true) { print 1 } «esle» { print 2 }", syntax + "Expecting EOF, found IDENT('esle')", "did you mean `else`"},
		{"var «of» = 1", syntax + "Expecting IDENT, found OF('of')", "is a keyword"},
		{"if (1 «=» 1) { print 1 }", syntax + "Expecting CLOSE_PAR, found ASSIGN('=')", "write `==`"},
		{"var a «:»= 1", syntax + "Expecting ASSIGN, found DICT_OP(':')", "write `=`"},
		{"print 0«8»", syntax + "Expecting EOF, found NUM('8')", "write `8`"},
		{"print 3 «-» 1", syntax + "Expecting EOF, found MINUS('-')", "`a + -b`"},
		{"print true «|»| false", syntax + "Unrecognized string |", "`!(!a && !b)`"},
		{"print 1 «!»= 2", syntax + "Expecting EOF, found NOT('!')", "`!(a == b)`"},
		{"while «(»true) { print 1 }", syntax + "Expecting ASSIGN, found OPEN_PAR('(')", "`for (var p of dictionary)"},
		{"for «x» in d { print x }", syntax + "Expecting OPEN_PAR, found IDENT('x')", "`for (var p of dictionary)"},
		{"var d = [1:1]; d«[»1] = 2", syntax + "Expecting ASSIGN, found OPEN_DICT('[')", "`d = d[key:value]`"},
		{"print «−»1", syntax + "Unrecognized string −", "typeset minus sign (U+2212): type a plain `-`"},
		{"print «“»a”", syntax + "Unrecognized string “", "typeset double quote (U+201C) for the plain `\"`"},
		{"print«\u200b» 1", syntax + "Unrecognized string <U+200B>", "invisible zero-width space"},
		{"var citt«à» = 1", syntax + "Unrecognized string à", "a name starts with a letter"},
		{"print «2147483648»", syntax + "Integer literal 2147483648 is too large", "2147483647"},

		{"var total = 1; print «totla»", static + "Undeclared variable totla", "did you mean `total`?"},
		{"print «True»", static + "Undeclared variable True", "did you mean `true`?"},
		{"«a» = true + 1", static + "Undeclared variable a", "write `var a = …`"},
		{"if (true) { var a = 1 }; print «a»", static + "Undeclared variable a", "only in the block that declares it (line 1, column 17)"},
		{"var a = 1; var «a» = 2", static + "Variable a already declared", "drop `var`"},
		{"var a = 1; var a = «b»", static + "Undeclared variable b", "declare it first"},
		{"var a = 1;\na = «true»", static + "Found BOOL, expected INT", "declared with (line 1, column 5)"},
		{"var d = [1:1]; print d[1]+(«1==2»)", static + "Found BOOL, expected INT", "`+` works on"},
		{"print (1,[1:1]) == («1,[1:true]»)", static + "Found (INT*BOOL DICT), expected (INT*INT DICT)", "left side (line 1, column 8)"},
		{"print fst «1»", static + "Found INT, expected PAIR", "`fst`"},
	},
	frontend.Lists: {
		{"if (true) { print 1 }«»", syntax + "Expecting ELSE, found EOF('')", "every `if` has an `else`"},
		{"print 0«8»", syntax + "Expecting EOF, found NUM('8')", "octal, with digits up to 7: write `8`"},
		{"print 1 <«=» 2", syntax + "Unexpected token ASSIGN('=')", "`!(b < a)`"},
		{"print 1 «>» 2", syntax + "Unrecognized string >", "`b < a`"},
		{"print [«]»", syntax + "Unexpected token CLOSE_LIST(']')", "`pop [0]`"},
		{"print (1«,» 2)", syntax + "Expecting CLOSE_PAR, found EXP_SEP(',')", "`pair(a, b)`"},
		{"foreach «x» in [1] { print x }", syntax + "Expecting ASSIGN, found IDENT('x')", "`for x in list"},
		{"var l = [1]; print lenght «l»", syntax + "Expecting EOF, found IDENT('l')", "did you mean `length`"},
		{"var tot = 1; print tot «print» 2", syntax + "Expecting EOF, found PRINT('print')", "add a `;`"},
		{"print push(true, «[1]»)", static + "Found INT LIST, expected BOOL LIST", "(line 1, column 12)"},
		{"print «1» @ [1]", static + "Found INT, expected LIST", "`@`"},
		{"for x in [1] { print x }; print «x»", static + "Undeclared variable x", "only in the block"},
	},
	frontend.Vectors: {
		{"var v = [0;2]; print v«[»0]", syntax + "Expecting EOF, found OPEN_VECT('[')", "`v * [i;dimension]`"},
		{"for «x» in [0;1] { print x }", syntax + "Expecting ASSIGN, found IDENT('x')", "`foreach x in vector"},
		{"print [0;1] * «true»", static + "Found BOOL, expected INT or VECT", "`*`"},
		{"print 1 + «[0;1]»", static + "Found VECT, expected INT", "left side"},
	},
	frontend.Repeat: {
		{"int x; x «=» 1", syntax + "Expecting ASSIGN, found EQ('=')", "write `:=`"},
		{"int x; if x =«=» 1 then skip else skip", syntax + "Unexpected token EQ('=')", "write `=` to compare"},
		{"int x; x := 1;«»", syntax + "Unexpected token EOF('')", "remove the last `;`"},
		{"int x; x := 1 «x» := 2", syntax + "Expecting EOF, found IDENT('x')", "add a `;`"},
		{"if true then skip«»", syntax + "Expecting ELSE, found EOF('')", "`else skip`"},
		{"repeat skip «forevr»", syntax + "Expecting FOREVER, found IDENT('forevr')", "did you mean `forever`"},
		{"int x; x := 0; «int» y; skip", syntax + "Unexpected token INT('int')", "declared first"},
		{"int x; print «x»", syntax + "Expecting ASSIGN, found IDENT('x')", "no `print`"},
		{"int x; while «x» do skip", syntax + "Expecting ASSIGN, found IDENT('x')", "`repeat … forever`"},
		{"proc f(«x») { skip } skip", syntax + "Expecting VAL, found IDENT('x')", "`val x` or `ref x`"},
	},
	frontend.FunJava: {
		{java("", "System.out.println(2 «*» 3);"), syntax + "Unrecognized string *", "outside FUNJAVA"},
		{java("", "int a = 1; «int» b = 2; System.out.println(a);"), syntax + "Expecting SYSTEM, found INT('int')", "outside FUNJAVA"},
		{java(unary, "F f = x -> «{» return x; }; System.out.println(1);"), syntax + "Unexpected token OPEN_BLOCK('{')", "outside FUNJAVA"},
		{java("«import» a;", ""), syntax + "Expecting CLASS, found IMPORT('import')", "outside FUNJAVA"},
		{java("interface F { int m(); «int» n(); }", ""), syntax + "Expecting CLOSE_BLOCK, found INT('int')", "outside FUNJAVA"},
		{java("", "System.out.println(1) «}»"), syntax + "Expecting STMT_SEP, found CLOSE_BLOCK('}')", "add a `;`"},
		{java("", "System.out.«pritnln»(1);"), syntax + "Expecting PRINTLN, found IDENT('pritnln')", "did you mean `println`"},
		{java("«/*» open", ""), syntax + "Unrecognized string /*", "add `*/`"},

		{java(unary, "«G» g = x -> x; System.out.println(1);"), static + "Undeclared interface G", "a type is"},
		{java(unary+"interface «F» { int m(); }", "System.out.println(1);"), static + "Interface F already declared", "(line 1, column 11)"},
		{java("interface F { int m(int x, int «x»); }", "System.out.println(1);"), static + "Variable x already declared", "rename"},
		{java(unary, "F f = «(x, y) -> x»; System.out.println(1);"), static + "Found a lambda with 2 parameters, expected 1", "parameters of"},
		{java(unary, "F f = x -> x; System.out.println(«f.m()»);"), static + "Found 0 arguments, expected 1", "one argument for each"},
		{java(unary, "F f = x -> x; System.out.println(f.«n»(1));"), static + "Interface F has no method n", "its method is `m`"},
		{java("", "int a = 1; System.out.println(«a».m(1));"), static + "Found int, expected an interface", "has a method"},
		{java("", "System.out.println(«x -> x»);"), static + "Lambda where no interface is expected", "give the lambda"},
		{java("", "int a = «x -> x»; System.out.println(a);"), static + "Found a lambda, expected int", "declared with"},
		{java("", "System.out.println(1 + «true»);"), static + "Found boolean, expected int", "`+`"},
		{java(unary, "F f = x -> «f».m(x); System.out.println(1);"), static + "Undeclared variable f", "its own initialiser"},
		{java(unary+"interface G { int m(int x); } interface H { G m(F f); }", "H h = f -> «f»; System.out.println(1);"), static + "Found F, expected G", "returns"},
	},
}

func TestMistakesGetTheirPlaceAndHelp(t *testing.T) {
	for language, cases := range mistakes {
		for _, c := range cases {
			before, rest, _ := strings.Cut(c.program, "«")
			marked, after, _ := strings.Cut(rest, "»")
			_, err := load(language, before+marked+after)
			if err == nil {
				t.Errorf("%s accepts %s", language.Name, c.program)
				continue
			}
			_, help, _ := strings.Cut(err.Report(), "\nhelp: ")
			place := source.Span{Start: int32(len(before)), End: int32(len(before + marked))}
			if err.Error() != c.firstLine || err.Span != place || !strings.Contains(help, c.help) {
				t.Errorf("%s\nwant %s\nwith help %s\ngot  %s", c.program, c.firstLine, c.help, err.Report())
			}
		}
	}
}

func TestRepeatWarnsOfWhatMustFail(t *testing.T) {
	for text, want := range map[string]string{
		"int x; x := y": "Undeclared variable y",
		"int x; proc f(ref y) { skip } x := 0; f(x + 1)":   "Expecting a name or an array element for a ref parameter",
		"array a[2]; a := 1":                               "Expecting a variable, but a is an array",
		"int f; f(1)":                                      "Expecting a procedure, but f is a variable",
		"array a[2]; a[2] := 1":                            "Index 2 out of bounds for length 2",
		"int x; int y; x := y":                             "Variable y has no value",
		"if 1 then skip else skip":                         "Expecting a boolean",
		"int x; x := true":                                 "Expecting an integer",
		"{ array a[100000001]; skip }":                     "Collection larger than the limit of 100,000,000 elements",
		"proc f(val n) { t := n } { int t; f(1) }":         "",
		"proc f(val n) { t := n } { int t; f(1) }; f(2)":   "",
		"proc f(ref g) { g(1) } proc h(val n) {skip} f(h)": "",
		"int x; proc f(ref y) { y := 1 } f(x); x := x":     "",
	} {
		program, err := load(frontend.Repeat, text)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, warning := range program.Warnings() {
			got = append(got, warning.Message)
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestGuess(t *testing.T) {
	for text, want := range map[string]*frontend.Language{
		"print 1":                          frontend.Dicts,
		"print\u00a01\f":                   frontend.Dicts,
		"var of = 1; print of":             frontend.Vectors,
		"print [0;1]":                      frontend.Vectors,
		"print [0]":                        frontend.Lists,
		"print pop[0]":                     frontend.Lists,
		"x := 1":                           frontend.Repeat,
		java("", "System.out.println(1);"): frontend.FunJava,
		"while (true) { print 1; }":        frontend.Lists, // none parses it, and lists gets farthest
		"print 1;":                         frontend.Dicts,
	} {
		if program, _ := load(nil, text); program.Language != want || !program.Guessed {
			t.Errorf("%q is taken for %s, want %s", text, program.Language.Name, want.Name)
		}
	}
	_, err := load(nil, "var top = [1:1]; print top[1] + true")
	if report := err.Explained(frontend.ByFlag).Report(); !strings.Contains(report, "(dicts)") {
		t.Errorf("the report does not name the guess:\n%s", report)
	}
	_, err = load(nil, "var x = 1; var x = 2")
	if report := err.Explained(frontend.ByFlag).Report(); !strings.Contains(report, "guessed to be dicts, but lists accepts") {
		t.Errorf("the report does not offer lists:\n%s", report)
	}
}
