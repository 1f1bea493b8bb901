package e2e

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/txtar"

	"lpgo/e2e/tester"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A sample is a program with the right result. In the corpus, NAME.out is its
// output, and NAME.err its first error line, then the line and column.
type sample struct {
	name, text, out, err string
}

func samples() (all []sample) {
	for _, path := range must(filepath.Glob("testdata/corpus/*.txtar")) {
		for _, file := range must(txtar.ParseFile(path)).Files {
			switch filepath.Ext(file.Name) {
			case ".out":
				all[len(all)-1].out = string(file.Data)
			case ".err":
				all[len(all)-1].err = string(file.Data)
			default:
				all = append(all, sample{name: file.Name, text: string(file.Data)})
			}
		}
	}
	for _, path := range must(filepath.Glob("../examples/*")) {
		if extension := filepath.Ext(path); extension != ".out" {
			all = append(all, sample{name: filepath.Base(path), text: read(path), out: read(strings.TrimSuffix(path, extension) + ".out")})
		}
	}
	return all
}

var place = regexp.MustCompile(`(?m)^ *--> .*:(\d+:\d+) \(`)

func TestCorpus(t *testing.T) {
	t.Parallel()
	for _, s := range samples() {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			path := write(t, t.TempDir(), s.name, s.text)
			compiled := lpgo(t, "run", path)
			var failure string
			if compiled.stderr != "" {
				failure = compiled.firstError() + "\n" + strings.Join(place.FindStringSubmatch(compiled.stderr)[1:], "") + "\n"
			}
			if compiled.stdout != s.out || failure != s.err || compiled.status != min(1, len(s.err)) {
				t.Fatalf("got %+v\nwant output %q and error %q", compiled, s.out, s.err)
			}
			for _, args := range [][]string{{"interp", path}, {"-ntc", path}, {path}} {
				if got := lpgo(t, args...); got != compiled {
					t.Errorf("lpgo %v gives %+v\nlpgo run gives %+v", args, got, compiled)
				}
			}
			// No command line forces dynamic types on a well-typed program, or runs small steps to the end.
			engines := tester.Engines{Timeout: time.Minute}
			if _, mismatch := engines.CrossCheck(context.Background(), &source.File{Text: s.text}, frontend.OfFile(s.name)); mismatch != nil {
				t.Errorf("%s%s", mismatch.Reference, mismatch.Other)
			}
		})
	}
}

func TestExamplesPrintWhatJavaPrints(t *testing.T) {
	t.Parallel()
	need(t, "javac", "java")
	for _, path := range must(filepath.Glob("../examples/*.java")) {
		classes := t.TempDir()
		succeed(t, ".", nil, "javac", "-d", classes, path)
		class := regexp.MustCompile(`class (\w+)`).FindStringSubmatch(read(path))[1]
		theirs := source.UnixLines(succeed(t, ".", nil, "java", "-cp", classes, class))
		if ours := lpgo(t, "interp", path).stdout; ours != theirs {
			t.Errorf("%s: lpgo prints %q, and java %q", path, ours, theirs)
		}
	}
}

func TestFilesAsTheyAreSaved(t *testing.T) {
	t.Parallel()
	const text = "// perché\nprint\u00a01;\f\nprint 1 / 0\n"
	utf16 := func(layout func(rune) []byte) (saved []byte) {
		for _, r := range "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n") {
			saved = append(saved, layout(r)...)
		}
		return saved
	}
	dir := t.TempDir()
	path := write(t, dir, "l'è \"così\"\n//go:build.txt", text)
	clean := lpgo(t, "run", path)
	if clean.stdout != "1\n" || !strings.Contains(clean.stderr, ":3:7 (lists)") {
		t.Fatalf("the clean file gives %+v", clean)
	}
	for name, saved := range map[string]string{
		"UTF-8 with a mark, CR and Ctrl-Z": "\ufeff" + strings.ReplaceAll(text, "\n", "\r") + "\x1a",
		"Windows-1252":                     strings.NewReplacer("é", "\xe9", "\u00a0", "\xa0").Replace(text),
		"UTF-16LE":                         string(utf16(func(r rune) []byte { return []byte{byte(r), byte(r >> 8)} })),
		"UTF-16BE":                         string(utf16(func(r rune) []byte { return []byte{byte(r >> 8), byte(r)} })),
	} {
		if err := os.WriteFile(path, []byte(saved), 0o666); err != nil {
			t.Fatal(err)
		}
		for _, command := range []string{"run", "interp"} {
			if got := lpgo(t, command, path); got != clean {
				t.Errorf("%s, %s: got %+v, want %+v", name, command, got, clean)
			}
		}
		piped := exec.Command("lpgo")
		piped.Stdin = strings.NewReader(saved)
		if got := finish(t, piped); got.stdout != clean.stdout || !strings.Contains(got.stderr, "<stdin>:3:7") {
			t.Errorf("%s, on standard input: got %+v", name, got)
		}
	}

	suite := t.TempDir()
	write(t, suite, "success/a.txt", "print 1; print 2")
	write(t, suite, "success/a.out", "\xff\xfe1\x00\r\x00\n\x002\x00\r\x00\n\x00")
	write(t, suite, "tests", "\ufeffint x; x := 1,5,x,Ok 1\rint x; skip,5,x,Err\r\x1a")
	if got := lpgo(t, "test", suite); got.stdout != "3 passed, 0 failed\n" {
		t.Errorf("a suite saved on Windows gives %+v", got)
	}
}
