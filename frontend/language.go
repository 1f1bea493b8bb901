package frontend

import (
	"path"
	"slices"
	"strings"

	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/frontend/term"
)

// A Tree is a *lpo.Program, a *repeat.Program or a *funjava.Program.
type Tree interface {
	Term() *term.Term
	Format() string
}

// A Language is one of the seven.
type Language struct {
	Name      string
	Extension string
	Course    string // where it comes from, so that a student finds theirs
	Tokens    *scan.Table
	Dialect   *lpo.Dialect // nil unless it is one of Genoa's
	parse     func(text string) (Tree, *source.Diagnostic)
}

// The languages.
var (
	Lists    = dialect("lists", "2016/17", lpo.Lists)
	Vectors  = dialect("vectors", "2022/23", lpo.Vectors)
	Dicts    = dialect("dicts", "2023/24", lpo.Dicts)
	Sets     = dialect("sets", "2024/25", lpo.Sets)
	Matrices = dialect("matrices", "2025/26", lpo.Matrices)
	Repeat   = &Language{"repeat", ".repeat", "Cagliari's LiP 2022/23", repeat.Tokens, nil, func(text string) (Tree, *source.Diagnostic) {
		return repeat.Parse(text)
	}}
	FunJava = &Language{"funjava", ".java", "the functional subset of Java", funjava.Tokens, nil, func(text string) (Tree, *source.Diagnostic) {
		return funjava.Parse(text)
	}}
)

// Languages lists them in the order that breaks ties in a guess.
var Languages = []*Language{Dicts, Vectors, Lists, Repeat, FunJava, Sets, Matrices}

// firstRelease is how many of them a guess prefers. A later one is taken only
// if no earlier one parses the text, so that no program changes its meaning.
const firstRelease = 5

func dialect(name, year string, d *lpo.Dialect) *Language {
	return &Language{name, "." + name, "Genoa's LPO " + year, d.Tokens, d, func(text string) (Tree, *source.Diagnostic) {
		return lpo.Parse(d, text)
	}}
}

// Named returns the language of a name, in any letter case, or nil.
func Named(name string) *Language {
	return find(func(l *Language) bool { return strings.EqualFold(l.Name, name) })
}

// OfFile returns the language of a file's extension, in any letter case, or nil.
func OfFile(name string) *Language {
	return find(func(l *Language) bool { return strings.EqualFold(l.Extension, path.Ext(name)) })
}

func find(wanted func(*Language) bool) *Language {
	if i := slices.IndexFunc(Languages, wanted); i >= 0 {
		return Languages[i]
	}
	return nil
}
