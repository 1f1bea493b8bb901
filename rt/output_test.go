package rt

import (
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestNotation(t *testing.T) {
	array := NewArray("a", 3)
	array.Set(0, -4)
	array.Ref(1).Set(0)
	for want, got := range map[string]string{
		"(-3,true)":           printed(PairOf(int32(-3), true)),
		"[[1, 2], []]":        printed(ListOf(ListOf[int32](1, 2), ListOf[int32]())),
		"[0;1]":               printed(UnitVector(1, 2)),
		"[-1:[],3:[4:false]]": printed(DictOf(3, DictOf(4, false)).With(-1, Dict[bool]{})),
		"[-4, 0, ?]":          printed(array),
		"([1],2)":             printed(BoxOf(PairOf(BoxOf(ListOf[int32](1)), int32(2)))),
	} {
		if got != want {
			t.Errorf("printed %s, want %s", got, want)
		}
	}
}

func TestSkipDropsExactlyTheBytesAlreadySeen(t *testing.T) {
	const lines = 20_000
	whole := strings.Repeat("12345\n", lines)
	for _, skip := range []int{0, 1, 6, outputBufferSize - 1, outputBufferSize, outputBufferSize + 7, len(whole) - 1, len(whole)} {
		var got strings.Builder
		out := NewOutput(&got, false).Skip(int64(skip))
		for range lines {
			WriteLine(out, int32(12345))
		}
		if err := out.Flush(); err != nil || got.String() != whole[skip:] {
			t.Errorf("skipping %d left %d bytes, want %d; error %v", skip, got.Len(), len(whole)-skip, err)
		}
	}
}

func TestOnlyInteractiveOutputIsWrittenAtOnce(t *testing.T) {
	for lineByLine, want := range map[bool]string{true: "true\n", false: ""} {
		var got strings.Builder
		if WriteLine(NewOutput(&got, lineByLine), true); got.String() != want {
			t.Errorf("line by line %v: wrote %q, want %q", lineByLine, got.String(), want)
		}
	}
}

func TestExcerpt(t *testing.T) {
	long := strings.Repeat("1+", 200)
	for _, c := range []struct{ before, marked, after, position, line, underline string }{
		{"a\nprint ", "1==2", ")\nb", "2:7", "print 1==2)", "      ^^^^"},
		{"\tx ", "y", "", "1:4", "    x y", "      ^"},
		{"/* perché e\u0300 漢 */ ", "y", "", "1:19", "/* perché e\u0300 漢 */ y", "                  ^"},
		{"x\x1b[2J ", "\u200b", "", "1:7", "x<U+001B>[2J <U+200B>", "             ^^^^^^^^"},
		{"print", "", "\n", "1:6", "print", "     ^"},
		{"", "if\nx", "", "1:1", "if", "^^"},
		{long, "true", long, "1:401", "..." + long[:60] + "true" + long[:56] + "...", strings.Repeat(" ", 63) + "^^^^"},
	} {
		s := &Source{Name: "a\nb", Language: "lists", Text: c.before + c.marked + c.after}
		want := " --> a<U+000A>b:" + c.position + " (lists)\n  |\n" + c.position[:1] + " | " + c.line + "\n  | " + c.underline + "\n"
		if got := s.Excerpt(len(c.before), len(c.before+c.marked)); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestTheBlankNumberCanBeStored(t *testing.T) {
	array, variable := NewArray("a", 100), NewVar()
	array.Set(0, blank)
	array.Ref(1).Set(blank)
	variable.Ref().Set(blank)
	if array.Get(0) != blank || array.Get(1) != blank || array.Ref(0).Get("r") != blank || variable.Get("x") != blank {
		t.Error("a location lost its value")
	}
	wantFault(t, "Element a[99] has no value", func() { array.Get(99) })
}

func TestClosedPipesOnWindows(t *testing.T) {
	for number, want := range map[syscall.Errno]bool{109: true, 232: true, 233: true, 112: false} {
		if got := isClosedPipeOn("windows", &os.PathError{Op: "write", Err: number}); got != want {
			t.Errorf("error %d: got %v", number, got)
		}
	}
}
