package main

import (
	"fmt"
	"path/filepath"
	"strings"
)

// linear is the most that ten times the work may take. Linear growth gives 10,
// or less for a run that is mostly start-up, and quadratic growth 100.
const linear = 25

// growth times the programs in testdata/growth, each of which spells an update in an awkward way.
func (b *bench) growth() {
	fmt.Printf("%-32s %-21s %s\n", "time for 10 times the steps", "compiled (target)", "interpreted (target)")
	programs, err := filepath.Glob(b.path("growth/*"))
	check(err)
	tenfold := strings.NewReplacer("scale = 1;", "scale = 10;", "scale = [1];", "scale = [1]"+strings.Repeat(" @ [1]", 9)+";",
		"scale = [1:0];", "scale = [1:0][2:0][3:0][4:0][5:0][6:0][7:0][8:0][9:0][10:0];")
	for _, small := range programs {
		var entrants []entrant
		for _, program := range []string{small, b.write("tenfold-"+filepath.Base(small), tenfold.Replace(read(small)))} {
			want := output(b.lpgo, "interp", program) // which the binary must print too
			entrants = append(entrants, fixed(want, b.build(program)), fixed(want, b.lpgo, "interp", program))
		}
		times := race((b.runs+1)/2, entrants...)
		fmt.Printf("%-32s %s %s\n", filepath.Base(small), b.verdict(times[2]/times[0], linear), b.verdict(times[3]/times[1], linear))
	}
}

// sizes times each pass on a long program, and on one a tenth as long.
func (b *bench) sizes() {
	fmt.Printf("%-32s %-16s %-16s %-16s %s\n", "ten times the source: s, ratio", "check", "emit", "interp", "run")
	for _, p := range []struct {
		title, extension, before, repeated, after, output string
		count                                             int
	}{
		{"100,000 terms, lists", ".lists", "var x = 1; print 0", "+x", "", "%d\n", 100_000},
		{"20,000 statements, dicts", ".dicts", "var d = [0:0];", "d = d[0:d[0] + 1];\n", "print d[0]", "%d\n", 20_000},
		{"2,000 vectors in one loop", ".vectors", "var i = 0;", "var v# = 0*[0;99];", "foreach x in [0;99] { @ i = i + 1 }; print v0*[1;99] * $", "%d\n", 2_000},
		{"20,000 statements, repeat", ".repeat", "int x; x := 0;", "if 0 <= x then x := x + 1 else break;\n", "skip", "x = %d\n", 20_000},
		{"100,000 terms, funjava", ".java", "class P { public static void main(String[] a) { int x = 1; System.out.println(0", "+x", "); } }", "%d\n", 100_000},
	} {
		fmt.Printf("%-32s", p.title)
		for _, command := range [][]string{{"check"}, {"emit", "-o", filepath.Join(b.scratch, "module")}, {"interp"}, {"run"}} {
			var entrants []entrant
			for _, count := range []int{p.count / 10, p.count} {
				want := ""
				if command[0] == "interp" || command[0] == "run" {
					want = fmt.Sprintf(p.output, count)
				}
				entrants = append(entrants, b.novel("long"+p.extension, p.before+numbered(p.repeated, count)+strings.NewReplacer("@", numbered("v# = v# + i*[i;99];", count), "$", fmt.Sprint(count)).Replace(p.after), want, command...))
			}
			times := race((b.runs+1)/2, entrants...)
			fmt.Printf(" %-16s", fmt.Sprintf("%.2f s, %.1fx", times[1], times[1]/times[0]))
		}
		fmt.Println()
	}
}

// numbered repeats a text, with # as 0, 1, and so on.
func numbered(text string, count int) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(i)))
	}
	return all.String()
}
