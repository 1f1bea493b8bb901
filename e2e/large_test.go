package e2e

import (
	"fmt"
	"strings"
	"testing"
)

// numbered repeats a form, with # as 1, 2, … and % as the number before.
func numbered(count int, form string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i+1), "%", fmt.Sprint(i)).Replace(form))
	}
	return text.String()
}

func nested(depth int, opening, inner, closing string) string {
	return strings.Repeat(opening, depth) + inner + strings.Repeat(closing, depth)
}

func mainOf(interfaces, declaration, printed string) string {
	return interfaces + " class P { public static void main(String[] args) { " + declaration + " System.out.println(" + printed + "); } }"
}

// These programs are past the sizes at which the generators cut functions, split chains and box types.
func TestLargePrograms(t *testing.T) {
	t.Parallel()
	deepDict := nested(8, "[1:", nested(18, "(0,", "7", ")"), "]")
	for _, s := range []sample{
		{name: "terms.lists", text: "var x = 1; print 0" + strings.Repeat("+x", 100_000), out: "100000\n"},
		{name: "statements.lists", text: "var x0 = 0;" + numbered(20_000, "var x# = x% + 1;") + "print x20000", out: "20000\n"},
		{name: "literal.lists", text: "var l = [0" + numbered(1000, ",#") + "]; print pair(length l, top pop l)", out: "(1001,999)\n"},
		{name: "blocks.lists", text: "var l = [1]; var x = 0;" + nested(40, "for e in l { var y = x + e; x = y;", "l = push(2, l)", "}") + "; print x", out: "40\n"},
		{name: "chain.dicts", text: "print [0:0]" + numbered(1000, "[#:%]") + "[1001]", err: "Dynamic error: Missing key 1001"},
		{name: "types.dicts", text: "var d = " + deepDict + "; var e = d; d = d[1:d[1][2:d[1][1]]]; for (var p of e) { print snd p == d[1], snd p == e[1] }; print " + strings.Repeat("snd ", 18) + "d" + strings.Repeat("[1]", 8), out: "(false,true)\n7\n"},
		{name: "commands.repeat", text: "int x; x := 0; repeat " + numbered(1500, "if x = 2000 then break else x := x + 1;") + "skip forever", out: "x = 2000\n"},
		{name: "arms.repeat", text: "int x; x := 450;" + numbered(500, "if x = # then x := -# else ") + "skip; x := x" + strings.Repeat("+x", 999), out: "x = -450000\n"},
		{name: "loops.repeat", text: "int x; x := 0;" + nested(40, "repeat { int y; y := 1; x := x + y;", "skip", "; break } forever"), out: "x = 40\n"},
		{name: "chains.java", text: mainOf("interface S { S m(S x); } interface F { int m(S x); }", "F f = s -> 1"+strings.Repeat("+1", 999)+";",
			"f.m(x -> x"+strings.Repeat(".m(x)", 500)+")"), out: "1000\n"},
		{name: "deep.java", text: mainOf("interface J { int m(J x); }", "J w = u -> "+nested(20, "1+(", "u.m(u)", ")")+";", "w.m(w)"), err: "Dynamic error: Stack overflow"},
	} {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			path := write(t, t.TempDir(), s.name, s.text)
			for _, command := range []string{"interp", "run"} {
				if got := lpgo(t, command, path); got.stdout != s.out || got.firstError() != s.err {
					t.Errorf("lpgo %s gives %+v", command, got)
				}
			}
		})
	}
}

func TestUncheckedValuesOfAnyDepth(t *testing.T) {
	t.Parallel()
	for depth, want := range map[int]result{50_000: {"true\n", "", 0}, 200_000: {"", "Dynamic error: Stack overflow", 1}} {
		text := fmt.Sprintf("var p = 0; foreach i in [0;%d] { p = p, i }; print p == p", depth)
		got := lpgo(t, "-ntc", write(t, t.TempDir(), "deep.vectors", text))
		if got.stderr = got.firstError(); got != want {
			t.Errorf("%d deep: got %+v, want %+v", depth, got, want)
		}
	}
}
