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

// A Language is one of the five.
type Language struct {
	Name      string
	Extension string
	Tokens    *scan.Table
	parse     func(text string) (Tree, *source.Diagnostic)
}

// The languages.
var (
	Lists   = dialect("lists", lpo.Lists)
	Vectors = dialect("vectors", lpo.Vectors)
	Dicts   = dialect("dicts", lpo.Dicts)
	Repeat  = &Language{"repeat", ".repeat", repeat.Tokens, func(text string) (Tree, *source.Diagnostic) {
		return repeat.Parse(text)
	}}
	FunJava = &Language{"funjava", ".java", funjava.Tokens, func(text string) (Tree, *source.Diagnostic) {
		return funjava.Parse(text)
	}}
)

// Languages lists them in the order that breaks ties in a guess.
var Languages = []*Language{Dicts, Vectors, Lists, Repeat, FunJava}

func dialect(name string, d *lpo.Dialect) *Language {
	return &Language{name, "." + name, d.Tokens, func(text string) (Tree, *source.Diagnostic) {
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
