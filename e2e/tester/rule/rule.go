// Package rule names the rules of each language, and gives each the smallest
// programs that fail when it alone is broken. What a program must do is whatever lpgo does with it.
//
// The rules of syntax, precedence and operands' types are derived from a dialect's
// tables. Those of meaning are written out in books/: in each section, the rule's
// name, its sentence, and then a program on each line.
package rule

import (
	"embed"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/tools/txtar"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A Rule is one thing that a course requires of an interpreter.
type Rule struct {
	Name     string // stable; its first part is its group
	Sentence string
	Programs []string
}

// Group returns the first part of the rule's name.
func (r Rule) Group() string {
	group, _, _ := strings.Cut(r.Name, "/")
	return group
}

// Unchecked reports whether the rule's programs are run with -ntc.
func (r Rule) Unchecked() bool { return r.Group() == "dynamic" }

// Groups are those of all languages, in the order of an interpreter's passes.
var Groups = []string{"syntax", "precedence", "static", "scope", "eval", "error", "dynamic"}

// Of returns the rules of a course, group by group. [Vary] makes their programs fit to show.
func Of(c course.Rules) []Rule {
	once, _ := derived.LoadOrStore(c, sync.OnceValue(func() []Rule { return derive(c) }))
	return once.(func() []Rule)()
}

// derived spares a class of projects the work of deriving the same rules for each.
var derived sync.Map

func derive(c course.Rules) []Rule {
	var all rules
	if c.Language.Dialect != nil {
		all = ofDialect(c.Language)
	} else {
		for _, r := range read(c.Language.Name) {
			for _, text := range r.Programs {
				all.add(r.Name, r.Sentence, spell(c, text))
			}
		}
	}
	slices.SortStableFunc(all, func(a, b Rule) int { return slices.Index(Groups, a.Group()) - slices.Index(Groups, b.Group()) })
	return all
}

type rules []Rule

// add gives a rule one more program, unless it has it.
func (all *rules) add(name, sentence, program string) {
	at := slices.IndexFunc(*all, func(r Rule) bool { return r.Name == name })
	if at < 0 {
		at, *all = len(*all), append(*all, Rule{Name: name, Sentence: sentence})
	}
	if r := &(*all)[at]; !slices.Contains(r.Programs, program) {
		r.Programs = append(r.Programs, program)
	}
}

//go:embed books
var books embed.FS

// read returns the rules of a book, or none if there is no such book.
func read(book string) (all []Rule) {
	data, _ := books.ReadFile("books/" + book + ".txtar")
	for _, section := range txtar.Parse(data).Files {
		lines := strings.Split(strings.TrimSpace(string(section.Data)), "\n")
		for i := range lines {
			lines[i] = strings.ReplaceAll(lines[i], "⏎", "\n")
		}
		all = append(all, Rule{section.Name, lines[0], lines[1:]})
	}
	return all
}

// spell writes a line of a book as the course does. A line of FUNJAVA is
// its interfaces, its declaration and what it prints, with | between them.
func spell(c course.Rules, text string) string {
	if parts := strings.Split(text, "|"); len(parts) == 3 {
		class := "class P { public static void main(String[] args) { " + parts[1] + "; System.out.println(" + parts[2] + "); } }\n"
		if text = parts[0] + class; c.ClassFirst {
			text = class + parts[0]
		}
	}
	if program, err := frontend.Parse(&source.File{Text: text}, c.Language); err == nil {
		return c.Spell(program.Tree)
	}
	return text
}

const letters = "abcdefghjknpqrstuvwxyz" // m is FUNJAVA's method, and i, l and o look like digits

var variable = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b([` + letters + `]|1[1-9])\b`) })

// Vary changes the names of one small letter, and the numbers from 11 to 19, whose order it keeps.
func Vary(program string, seed uint64) string {
	dice := rand.New(rand.NewPCG(seed, 0))
	names, numbers := dice.Perm(len(letters)), dice.Perm(60)[:9]
	slices.Sort(numbers)
	return variable().ReplaceAllStringFunc(program, func(word string) string {
		if len(word) == 1 {
			return string(letters[names[strings.Index(letters, word)]])
		}
		return strconv.Itoa(11 + numbers[word[1]-'1'])
	})
}
