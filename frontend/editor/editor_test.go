package editor

import (
	"slices"
	"strings"
	"testing"

	"lpgo/frontend"
	"lpgo/frontend/source"
)

// at opens a text in which ¦ is the cursor.
func at(language *frontend.Language, text string) (*Document, int32) {
	return Open(&source.File{Text: strings.Replace(text, "¦", "", 1)}, language), int32(strings.Index(text, "¦"))
}

// marked returns the text with « and » around some places, which are in order.
func marked(d *Document, places []source.Span) string {
	text := d.File.Text
	for _, place := range slices.Backward(places) {
		text = source.Edit{Span: place, Text: "«" + d.File.Slice(place) + "»"}.Apply(text)
	}
	return text
}

var unmarked = strings.NewReplacer("«", "", "»", "")

const java = "interface F { int m(int x); } class P { public static void main(String[] a) { "

func TestDefinitions(t *testing.T) {
	for text, language := range map[string]*frontend.Language{
		"var x = 1; if (true) { var «x» = x; print ¦x }":                                            frontend.Dicts,
		"var «x» = 1; if (true) { var x = x¦; print ; print 2 2 }":                                  frontend.Dicts,
		"var s = {1}; print {for «s» in s | ¦s}":                                                    frontend.Sets,
		"int «x»; proc f(val n) { ¦x := 1 }; f(0); { int «x»; f(0) }; { int x; skip }":              frontend.Repeat,
		"int «x»; proc f(val n) { x := 1 }; f(0); { int x; f(0) }; ¦x := 2":                         frontend.Repeat,
		"int y; proc f(val n) { y := ¦x } proc g(val «x») { f(0) }; g(1)":                           frontend.Repeat,
		strings.Replace(java, " m(", " «m»(", 1) + "F f = x -> x; System.out.println(f.¦m(1)); } }": frontend.FunJava,
	} {
		d, cursor := at(language, unmarked.Replace(text))
		if got := marked(d, d.Definitions(cursor)); got != strings.Replace(text, "¦", "", 1) {
			t.Errorf("got %s\nwant %s", got, text)
		}
	}
}

func TestRename(t *testing.T) {
	for _, c := range []struct {
		language         *frontend.Language
		text, name, want string
	}{
		{frontend.Lists, "var ¦x = 1; for x in [x] { print x }; x = x", "y", "var y = 1; for x in [y] { print x }; y = y"},
		{frontend.Lists, "var x = 1; for ¦y in [2] { print x }", "x", "is taken"},
		{frontend.Dicts, "var x = 1; var ¦y = 2", "x", "already declared"},
		{frontend.Dicts, "var ¦x = 1; print y", "y", "is taken"},
		{frontend.Dicts, "var ¦x = 1", "fst", "cannot be a name"},
		{frontend.Dicts, "var ¦x = 1; print", "y", "syntax errors"},
		{frontend.Repeat, "int ¦x; proc f(val n) { x := 1 }; f(0); { int x; f(0) }", "z", "int z; proc f(val n) { z := 1 }; f(0); { int z; f(0) }"},
		{frontend.Repeat, "int x; proc f(val n) { x := 1 }; { int ¦y; f(0) }", "x", "is taken"},
		{frontend.FunJava, java + "¦F f = x -> x; System.out.println(1); } }", "G", "interface G { int m(int x); } class P { public static void main(String[] a) { G f"},
		{frontend.FunJava, java + "F f = ¦x -> x; System.out.println(1); } }", "a", "a problem"},
	} {
		d, cursor := at(c.language, c.text)
		got := d.File.Text
		edits, err := d.Rename(cursor, c.name)
		for _, e := range slices.Backward(edits) {
			got = e.Apply(got)
		}
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s to %s: got %s", c.text, c.name, got)
		}
	}
}

func TestCompletionsAreTheNamesInScope(t *testing.T) {
	for _, c := range []struct {
		language   *frontend.Language
		text, want string
	}{
		{frontend.Lists, "var a = 1; if (true) { var b = [a] } else { var c = true; print ¦", "c:BOOL a:INT"},
		{frontend.Dicts, "var a = 1; for (var p of [1:true]) {\n  var b = ¦\n};\nvar z = 2", "p:(INT*BOOL) a:INT"},
		{frontend.Dicts, "var a = 1 // ¦", ""},
		{frontend.Repeat, "array a[2]; proc f(val n) { ¦ }; { int k; skip }", "n:int, by value f:procedure a:array of 2"},
		{frontend.FunJava, java + "F f = x -> x; System.out.println(f.¦); } }", "m:the method of F, which gives int"},
	} {
		var got []string
		d, cursor := at(c.language, c.text)
		for _, s := range d.Completions(cursor) {
			if s.Role != Keyword {
				got = append(got, s.Name+":"+s.Detail)
			}
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %v", c.text, got)
		}
	}
}

func TestAFixDoesWhatTheHelpSays(t *testing.T) {
	for text, want := range map[string]string{
		"var a = 1\nprint a":                 "var a = 1;\nprint a",
		"print 1;":                           "print 1",
		"pritn 1":                            "print 1",
		"print (1, 2":                        "print (1, 2)",
		"print 1 = 1":                        "print 1 == 1",
		"var a := 1":                         "var a = 1",
		"print \u22121":                      "print -1",
		"var total = 1; print totla":         "var total = 1; print total",
		"var a = 1; var a = 2":               "var a = 1; a = 2",
		"a = 1":                              "var a = 1",
		"var a = 1; print a + true; print 2": "",
		"print 3 - 1":                        "",
	} {
		got := ""
		if fix := Open(&source.File{Text: text}, frontend.Dicts).Problems[0].Fix; fix != nil {
			got = fix.Apply(text)
		}
		if got != want {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestAnErrorHasNoEcho(t *testing.T) {
	for _, text := range []string{
		"var a = «b»; print a + 1; print !a; print b; print -«true»",
		"var a = 1 «<» 2;\nif (a) { print «c» };\nprint a «a»",
		"for (var p of «3») { print fst p; print !«1» };\nprint «p»",
		"var a = 1;\na «+»= 1;\nprint «\"»two words\";\nprint «a» && true;\nprint «)»",
	} {
		d := Open(&source.File{Text: unmarked.Replace(text)}, frontend.Dicts)
		var places []source.Span
		for _, problem := range d.Problems {
			places = append(places, problem.Span)
		}
		slices.SortFunc(places, func(a, b source.Span) int { return int(a.Start - b.Start) })
		if got := marked(d, places); got != text {
			t.Errorf("got %s\nwant %s", got, text)
		}
	}
}
