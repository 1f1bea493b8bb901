package grade

import (
	"bytes"
	_ "embed"
	"encoding/csv"
	"errors"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/tools/txtar"

	"lpgo/e2e/tester"
	"lpgo/rt"
)

//go:embed pages.html
var pages string

// A report is what the pages show.
type report struct {
	Language string
	Noun     string // "rules" or "tests"
	Groups   []tester.Tally
	Students []*student
	Columns  []*column // the rules that someone broke, in their own order
	Hardest  []*column
	Graded   int
}

type student struct {
	Mark
	Noun   string
	Page   string
	Scores []string // by group
	Bugs   []bug
	Cells  []*failure // by column; nil where it passed
}

type bug struct {
	tester.Bug
	ID string
}

type column struct {
	Name, Sentence string
	Failures       []*failure
}

// A failure is one student's record of one rule or test.
type failure struct {
	tester.Record
	ID      string
	Student string
}

// Files returns the grades, the page of the class, and a page for each student.
func Files(language string, marks []Mark) (files []txtar.File, err error) {
	r := reportOf(language, marks)
	templates := template.Must(template.New("").Funcs(template.FuncMap{
		"quotations": func(sentence string) []string { return strings.Split(sentence, "`") },
		"isOdd":      func(i int) bool { return i%2 == 1 },
	}).Parse(pages))
	render := func(name, page string, data any) {
		var text bytes.Buffer
		err = errors.Join(err, templates.ExecuteTemplate(&text, page, data))
		files = append(files, txtar.File{Name: name, Data: text.Bytes()})
	}
	files = append(files, txtar.File{Name: "grades.csv", Data: r.csv()})
	render("index.html", "class", r)
	for _, s := range r.Students {
		render(s.Page, "feedback", s)
	}
	return files, err
}

func reportOf(language string, marks []Mark) *report {
	r := &report{Language: language, Noun: "rules"}
	var all []tester.Record
	for _, mark := range marks {
		if mark.Status == Graded {
			r.Graded, all = r.Graded+1, mark.Records
		}
	}
	if r.Groups = tester.Tallies(all); len(all) > 0 && all[0].Rule == "" {
		r.Noun = "tests"
	}
	taken := map[string]bool{}
	for _, mark := range marks {
		s := &student{Mark: mark, Noun: r.Noun, Page: pageOf(mark.Submission, taken), Scores: slices.Repeat([]string{"0"}, len(r.Groups))}
		for i, t := range tester.Tallies(mark.Records) {
			s.Scores[i] = fmt.Sprint(scoreOf(t))
		}
		for i, b := range tester.Bugs(mark.Records) {
			s.Bugs = append(s.Bugs, bug{b, fmt.Sprint("bug", i+1)})
		}
		r.Students = append(r.Students, s)
	}
	for i, record := range all {
		r.addColumn(i, record)
	}
	r.Hardest = slices.SortedStableFunc(slices.Values(r.Columns), func(a, b *column) int { return len(b.Failures) - len(a.Failures) })
	r.Hardest = r.Hardest[:min(len(r.Hardest), 10)]
	return r
}

// addColumn adds that of the ith record of every graded student, if anyone failed it.
func (r *report) addColumn(i int, record tester.Record) {
	c, cells := &column{Name: record.Name, Sentence: record.Sentence}, make([]*failure, len(r.Students))
	for row, s := range r.Students {
		if s.Status == Graded && !s.Records[i].Passed {
			cells[row] = &failure{s.Records[i], fmt.Sprintf("f%d-%d", row, i), s.Submission}
			c.Failures = append(c.Failures, cells[row])
		}
	}
	if c.Failures == nil {
		return
	}
	r.Columns = append(r.Columns, c)
	for row, s := range r.Students {
		s.Cells = append(s.Cells, cells[row])
	}
}

// pageOf returns a file name that is safe on every system, and differs from those taken in more than case.
func pageOf(submission string, taken map[string]bool) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' {
			return r
		}
		return '_'
	}, submission))
	base := "for-" + string(letters[:min(len(letters), 50)])
	name := base
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = fmt.Sprint(base, "-", n)
	}
	taken[strings.ToLower(name)] = true
	return "feedback/" + name + ".html"
}

func (r *report) csv() []byte {
	rows := [][]string{{"submission", "status", "score"}}
	for _, group := range r.Groups {
		rows[0] = append(rows[0], asText(group.Group))
	}
	for _, s := range r.Students {
		rows = append(rows, append([]string{asText(s.Submission), s.Status, fmt.Sprint(s.Score)}, s.Scores...))
	}
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(rows) // a buffer takes everything
	return text.Bytes()
}

// asText keeps a spreadsheet from reading a name as a formula, also where it splits lines at semicolons.
func asText(name string) string {
	parts := strings.Split(rt.Printable(name), ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, ` "`), "=+-@") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
