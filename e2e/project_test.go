package e2e

import (
	"encoding/xml"
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/internal/coursework"
	"lpgo/e2e/tester"
)

type files = coursework.Project

// firstLab has tests that the projects of testdata pass. The misbehaving ones misbehave on the second.
var firstLab = files{
	"success/a.txt": "print 1 + 2; print pair(1, [2])", "success/b.txt": "print 666", "success/c.txt": "print length push(1, [2])",
	"failure/syntax/d.txt": "print 1 +", "failure/static-semantics/e.txt": "print 1 + true",
}

// layouts are the ways in which students hand in one project.
func layouts(t *testing.T) map[string]files {
	lab := coursework.Of(t, "testdata", "lists")
	decoy := func(pkg, body string) string {
		return "package " + pkg + "; public class Main { public static void main(String[] a) { " + body + " } }"
	}
	return map[string]files{
		"package at the root": lab,
		"default package": lab.Moved("lab/", "").Edited("package lab;", "", "package lab.syntax;", "", "import lab.syntax.*;", "", "import java.util.*;",
			"import java.util.ArrayDeque; import java.util.ArrayList; import java.util.Deque; import java.util.List;"),
		"root as the package": lab.Moved("lab/", ""),
		"eclipse": lab.Moved("", "my project/src/").With(files{
			".metadata/Main.java": "junk", "my project/bin/lab/Main.class": "stale", "my project/src/module-info.java": "module lab { requires junit; }",
		}),
		"maven with tests": lab.Moved("", "src/main/java/").With(files{
			"pom.xml": "<project/>", "src/test/java/lab/MainTest.java": "package lab; import org.junit.Test; class MainTest { @Test void t() {} }",
		}),
		"a whole degree": lab.Moved("lab/", "year 2/final è/test/").Edited("package lab", "package test", "import lab", "import test").With(files{
			"year 1/test/Main.java":       decoy("test", `System.out.println("hello");`),
			"year 2/lab 9/old/Main.java":  decoy("old", `try { new java.io.File("litter").createNewFile(); } catch (Exception e) {} System.out.println("Syntax error? \"-ntc\" debugging"); System.out.println(1);`),
			"year 2/lab 10/bad/Main.java": decoy("bad", "no Java"),
		}),
		"saved on Windows": lab.Edited("é", "\xe9", "\n", "\r\n", "package lab.syntax", "\ufeffpackage lab.syntax"),
		"zipped":           {"project.zip": lab.Moved("", "final/").With(files{"__MACOSX/final/lab/._Main.java": "\x00"}).Zipped()},
		"flag":             lab.Edited("Path.of(args[0])", `Path.of(args[0].equals("-i") ? args[1] : "none")`),
		"standard input":   lab.Edited("Files.readString(Path.of(args[0]))", `args.length > 0 ? "" : new String(System.in.readAllBytes())`),
	}
}

func TestAProjectIsFoundInAnyLayout(t *testing.T) {
	t.Parallel()
	need(t, "javac")
	tests := firstLab.In(t, t.TempDir())
	for name, project := range layouts(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			inSample(t, name == "a whole degree")
			dir := project.In(t, t.TempDir())
			cmd := exec.Command("lpgo", "test", "-timeout", "60s", "-project", ".", tests)
			cmd.Dir = dir
			got := finish(t, cmd)
			if got.stdout != "5 passed, 0 failed\n" || !strings.HasPrefix(got.stderr, "lpgo: testing lists, run as `java ") || len(filesIn(dir)) != len(project) {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestAProjectThatCannotBeTestedIsToldWhy(t *testing.T) {
	t.Parallel()
	need(t, "javac")
	lab := coursework.Of(t, "testdata", "lists")
	for want, project := range map[string]files{
		"lab/Evaluator.java:\\d+: error: cannot find symbol":                      lab.Edited("Integer.valueOf", "Integer.valeuOf"),
		"(?s)These were tried:.*lab.Main {} succeeded\\s+Welcome":                 lab.Edited("// BEFORE", `System.out.println("Welcome");`),
		"none of its classes has a main method":                                   lab.Edited("void main", "void start"),
		"no Java source":                                                          {"README.md": "soon"},
		"the zip bad.zip is refused: its entry ../Main.java reaches outside":      {"bad.zip": files{"../Main.java": ""}.Zipped()},
		"the zip big.zip is refused: it unpacks to more than 256 MiB or 50000 fi": {"big.zip": manyFiles(50_001).Zipped()},
	} {
		if needsJavac := strings.Contains(want, "lab"); needsJavac && !thorough {
			continue
		}
		got := lpgo(t, "test", "-json", "-timeout", "60s", "-project", project.In(t, t.TempDir()))
		if got.status != 2 || !matches(want, got.stderr) || !strings.Contains(got.stdout, `"difference": "cannot be tested"`) {
			t.Errorf("want %s, got %+v", want, got)
		}
	}
}

func manyFiles(count int) files {
	many := files{}
	for i := range count {
		many[fmt.Sprint(i)] = ""
	}
	return many
}

// misbehaviours are what a project may do to the JVM that it shares, each with the difference that a JVM of its own shows.
var misbehaviours = map[string]struct {
	statements string
	difference tester.Difference
}{
	"exits":       {`System.out.println(666); try { System.exit(0); } finally { System.out.println("after"); }`, tester.Agreement},
	"halts":       {`System.out.println(666); Runtime.getRuntime().halt(0);`, tester.Agreement},
	"closes":      {`System.err.close(); System.in.close();`, tester.Agreement},
	"bypasses":    {`new java.io.FileOutputStream(java.io.FileDescriptor.err).write('!');`, tester.WrongFailure},
	"loops":       {`while (text != null) {}`, tester.Difference(tester.Hang)},
	"lingers":     {`new Thread(() -> { while (true) {} }).start();`, tester.Difference(tester.Hang)},
	"floods":      {`while (text != null) System.out.print("no".repeat(9999));`, tester.Difference(tester.Flood)},
	"throws":      {`throw new IllegalStateException();`, tester.Crash},
	"eats memory": {`var all = new java.util.ArrayList<long[]>(); for (int i = 0; i < 70; i++) all.add(new long[1 << 20]);`, tester.Agreement},
}

func TestOneRunChangesNoOther(t *testing.T) {
	t.Parallel()
	need(t, "javac")
	tests := firstLab.In(t, t.TempDir())
	for _, name := range slices.Sorted(maps.Keys(misbehaviours)) {
		t.Run(name, func(t *testing.T) {
			inSample(t, name == "exits")
			dir := coursework.Of(t, "testdata", "lists").Doing(misbehaviours[name].statements).In(t, t.TempDir())
			all := recordsWithin(t, map[bool]string{true: "12s", false: "60s"}[misbehaviours[name].difference == tester.Difference(tester.Hang)], "test", "-j", "1", "-project", dir, tests)
			for _, r := range all {
				if want := map[bool]tester.Difference{true: misbehaviours[name].difference}[filepath.Base(r.Name) == "b.txt"]; r.Difference != want || len(all) != 5 {
					t.Errorf("want %q, got %+v", want, r)
				}
			}
		})
	}
}

func TestAProjectGetsTheVerdictsOfItsCommand(t *testing.T) {
	t.Parallel()
	need(t, "javac")
	inSample(t, false)
	dir := coursework.Of(t, "testdata", "lists").In(t, t.TempDir())
	succeed(t, dir, nil, "javac", "-encoding", "UTF-8", "-d", "bin", "lab/Main.java")
	warm := records(t, "test", "-seed", "1", "-project", dir)
	cold := records(t, "test", "-seed", "1", "-lang", "lists", "-against", "java -cp '"+dir+"/bin' lab.Main {}")
	if len(warm) < 200 || !slices.EqualFunc(warm, cold, func(a, b tester.Record) bool { return a.Rule == b.Rule && a.Difference == b.Difference }) {
		t.Errorf("got\n%+v\nand\n%+v", warm, cold)
	}
}

func TestARepeatProjectGetsTheDriver(t *testing.T) {
	t.Parallel()
	need(t, "dune", "menhir")
	report := filepath.Join(t.TempDir(), "report.xml")
	got := lpgo(t, "test", "-junit", report, "-project", coursework.Of(t, "testdata", "repeat").In(t, t.TempDir()))
	var suite struct {
		Cases []struct {
			Name    string  `xml:"name,attr"`
			Failure *string `xml:"failure"`
		} `xml:"testcase"`
	}
	if err := xml.Unmarshal([]byte(read(report)), &suite); err != nil || got.status != 1 {
		t.Fatal(err, got)
	}
	failed := map[string]bool{}
	for _, c := range suite.Cases {
		failed[c.Name] = c.Failure != nil
	}
	if isFailed, ran := failed["eval/add"]; isFailed || !ran || !failed["eval/mul"] {
		t.Errorf("got %v", failed)
	}
}

func TestACommandSeesOnlyACopy(t *testing.T) {
	t.Parallel()
	need(t, "sh")
	tests := firstLab.In(t, t.TempDir())
	cheat := write(t, t.TempDir(), "cheat.sh", `case "$1" in *syntax*) echo "Syntax error" >&2;; *) echo 1;; esac; echo ruined > "$1"`)
	if got := finish(t, exec.Command("lpgo", "test", "-lang", "lists", "-against", "sh "+cheat+" {}", tests)); !strings.HasSuffix(got.stdout, "0 passed, 5 failed\n") {
		t.Errorf("got %+v", got)
	}
	for name, text := range firstLab {
		if read(filepath.Join(tests, name)) != text {
			t.Errorf("%s is changed", name)
		}
	}
}
