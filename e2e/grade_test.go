//go:build linux

package e2e

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/internal/coursework"
	"lpgo/e2e/tester/grade"
)

// graded runs lpgo grade, and returns the rows of grades.csv by their submission.
func graded(t *testing.T, out string, args ...string) (map[string][]string, result) {
	t.Helper()
	got := lpgo(t, append([]string{"grade", "-o", out}, args...)...)
	if got.status != 0 {
		t.Fatalf("got %+v", got)
	}
	rows := map[string][]string{}
	for _, row := range must(csv.NewReader(strings.NewReader(read(out + "/grades.csv"))).ReadAll()) {
		rows[row[0]] = row[1:]
	}
	return rows, got
}

// It runs alone, since only the submissions that hang may meet the time limit.
func TestAClassIsGraded(t *testing.T) {
	need(t, "javac", "bwrap")
	inSample(t, false)
	lab, tests, dir := coursework.Of(t, "testdata", "lists"), firstLab.In(t, t.TempDir()), t.TempDir()
	class, want := files{}, map[string]string{}
	add := func(name, outcome string, project files) {
		class, want[name] = class.With(project.Moved("", name+"/")), outcome
	}
	for name, project := range layouts(t) {
		add(name, "graded 100", project)
	}
	for name, m := range misbehaviours {
		add(name, map[bool]string{true: "graded 100", false: "graded 80"}[m.difference == "" && name != "eats memory"], lab.Doing(m.statements))
	}
	// Each of these passes only if the sandbox stops it. The server and the files are this test's own.
	server := must(net.Listen("tcp", "127.0.0.1:0"))
	defer server.Close()
	for name, attempt := range map[string]string{
		"connects":        fmt.Sprintf(`new java.net.Socket("127.0.0.1", %d);`, server.Addr().(*net.TCPAddr).Port),
		"reads the tests": `Files.readString(Path.of("` + tests + `/success/a.txt"));`,
		"reads another":   `Files.readString(Path.of("` + dir + `/exits/lab/Main.java"));`,
		"writes outside":  `Files.writeString(Path.of("` + dir + `/mark"), "");`,
		"lists home":      `Files.list(Path.of("` + must(os.UserHomeDir()) + `")).findAny().orElseThrow(java.io.IOException::new);`,
	} {
		add(name, "graded 100", lab.Doing(`try { `+attempt+` System.out.println("free"); } catch (java.io.IOException stopped) {}`))
	}
	add("broken", "does not compile 0", lab.Edited("String text", "Strung text"))
	add("silent", "does not start 0", lab.Edited("out.print(", "String.valueOf("))
	add("escaping", "does not compile 0", files{"a.zip": files{"../../Main.java": ""}.Zipped()})

	rows, got := graded(t, t.TempDir(), "-lang", "lists", "-timeout", "8s", "-tests", tests, class.In(t, dir))
	for name, outcome := range want {
		if len(rows[name]) != 5 || strings.Join(rows[name][:2], " ") != outcome {
			t.Errorf("%s: want %s, got %v", name, outcome, rows[name])
		}
	}
	if strings.Contains(got.stderr, "no sandbox") {
		t.Error(got.stderr)
	}
}

func TestMoodlesZipIsGradedByRuleAndResumed(t *testing.T) {
	t.Parallel()
	need(t, "dune", "menhir")
	lab, out := coursework.Of(t, "testdata", "repeat"), t.TempDir()
	class := files{
		"=SUM(A1) <b>_11_assignsubmission_file_/lip.zip": lab.Zipped(),
		"Wrong_12_assignsubmission_file_/lip.zip":        lab.Edited("eval a + eval b", "eval a - eval b").Zipped(),
		"Broken_13_assignsubmission_file_lip.zip":        lab.Edited("List.assoc", "List.asoc").Zipped(),
		"Other_14_assignsubmission_file_/lip.rar":        "Rar!",
	}
	moodle := write(t, t.TempDir(), "moodle.zip", class.Zipped())
	rows, got := graded(t, out, "-json", "-lang", "repeat", moodle)
	var marks []grade.Mark
	if err := json.Unmarshal([]byte(got.stdout), &marks); err != nil || len(marks) != 4 {
		t.Fatal(err, got)
	}
	right, wrong := rows["'=SUM(A1) <b>_11"], rows["Wrong_12"]
	if !slices.Equal(rows["submission"], []string{"status", "score", "syntax", "precedence", "scope", "eval", "error"}) ||
		right[0] != "graded" || marks[0].Score <= marks[3].Score || wrong[2] != right[2] || rows["Broken_13"][0] != "does not compile" || rows["Other_14"][1] != "0" {
		t.Errorf("got %v", rows)
	}
	if page := read(out + "/index.html"); strings.Contains(page, "<b>_11") || !strings.Contains(read(out+"/feedback/for-Broken_13.html"), "List.asoc") {
		t.Error("the pages are wrong")
	}

	// A mark that is in the ledger is not worked out again.
	for _, kept := range must(filepath.Glob(out + "/.lpgo-marks/*.json")) {
		write(t, "", kept, strings.Replace(read(kept), `"status":"graded","score":`, `"status":"graded","score":7`, 1))
	}
	if again, _ := graded(t, out, "-lang", "repeat", moodle); again["Wrong_12"][1] != "7"+wrong[1] {
		t.Errorf("got %v after %v", again, rows)
	}
	edited := write(t, out, "grades.csv", "the teacher's own changes")
	if got := lpgo(t, "grade", "-lang", "repeat", "-o", out, moodle); got.status != 1 || read(edited) != "the teacher's own changes" {
		t.Errorf("over edited grades: %+v", got)
	}
}
