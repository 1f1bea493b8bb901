package frontend_test

import (
	"strings"
	"testing"

	"lpgo/frontend"
)

func TestNestingLimit(t *testing.T) {
	nest := func(opening, inner, closing string) func(int) string {
		return func(depth int) string { return strings.Repeat(opening, depth) + inner + strings.Repeat(closing, depth) }
	}
	for _, c := range []struct {
		language *frontend.Language
		frame    string
		nested   func(int) string
	}{
		{frontend.Dicts, "print #", nest("(", "1", ")")},
		{frontend.Dicts, "var d = [0:0]; print #", nest("d[", "0", "]")},
		{frontend.Vectors, "print #", nest("-", "1", "")},
		{frontend.Vectors, "#", nest("if (true) {", "print 1", "}")},
		{frontend.Lists, "var l = [0]; print #", nest("push(1,", "l", ")")},
		{frontend.Repeat, "#", nest("{", "skip", "}")},
		{frontend.Repeat, "#", nest("repeat ", "break", " forever")},
		{frontend.Repeat, "#", nest("if true then (", "skip", ") else skip")},
		{frontend.Repeat, "if # then skip else skip", nest("not ", "true", "")},
		{frontend.FunJava, java("", "System.out.println(#);"), nest("(", "1", ")")},
		{frontend.FunJava, java("interface S { S m(S x); }", "S s = #; System.out.println(1);"), nest("x -> ", "x", "")},
	} {
		if _, err := load(c.language, strings.Replace(c.frame, "#", c.nested(1000), 1)); err != nil {
			t.Errorf("%s, 1,000 deep: %v", c.nested(2), err)
		}
		_, err := load(c.language, strings.Replace(c.frame, "#", c.nested(1001), 1))
		if err == nil || err.Message != "Nesting deeper than the limit of 1,000 levels" {
			t.Errorf("%s, 1,001 deep: %v", c.nested(2), err)
		}
	}
}

func TestTypeLimit(t *testing.T) {
	pairs := "var p = 1" + strings.Repeat(",1", 499) // 999 parts
	if _, err := load(frontend.Dicts, pairs+"; print [0:p]"); err != nil {
		t.Errorf("1,000 parts: %v", err)
	}
	for _, text := range []string{pairs + "; print p,1", pairs + "; for (var e of [0:p]) { print 1 }"} {
		if _, err := load(frontend.Dicts, text); err == nil || err.Message != "Type larger than the limit of 1,000 parts" {
			t.Errorf("1,001 parts: %v", err)
		}
	}
	if _, err := load(frontend.Lists, "var p = 1"+strings.Repeat("; var p = pair(p, p)", 100)); err == nil {
		t.Error("a type of 2^100 parts is accepted")
	}
}
