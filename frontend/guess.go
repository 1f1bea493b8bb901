package frontend

import (
	"cmp"
	"slices"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// guess takes, of the languages in which the file parses, the one that reads
// most tokens as keywords. If there is none, it takes the one that got farthest.
func guess(file *source.File) (*Program, *Error) {
	keywords := map[*Language]int{}
	for _, language := range Languages[:firstRelease] {
		keywords[language] = scan.CountKeywords(language.Tokens, file.Text)
	}
	errs := map[*Language]*Error{}
	mostFirst := func(a, b *Language) int { return cmp.Compare(keywords[b], keywords[a]) }
	for _, language := range append(slices.SortedStableFunc(slices.Values(Languages[:firstRelease]), mostFirst), Languages[firstRelease:]...) {
		p, err := Parse(file, language)
		if p.Guessed = true; err == nil {
			return p, nil
		}
		errs[language] = err
	}
	farthest := errs[slices.MaxFunc(Languages, func(a, b *Language) int { return cmp.Compare(errs[a].Span.Start, errs[b].Span.Start) })]
	return farthest.Program, farthest
}

// A Chooser says how to choose a language where the user is: one that is named, or any other if that is "".
type Chooser func(language string) string

// ByFlag is the Chooser of the command line.
func ByFlag(language string) string {
	if language == "" {
		return "choose another with -lang"
	}
	return "try -lang " + language
}

// Explained adds a note on the choice of language, if it was a guess or another
// language accepts the program, and returns e. Finding out takes more parses.
func (e *Error) Explained(choose Chooser) *Error {
	if note := e.languageNote(choose); note != "" {
		e.Notes = append(e.Notes, note)
	}
	return e
}

func (e *Error) languageNote(choose Chooser) string {
	p := e.Program
	guessed := "the language was guessed to be " + p.Language.Name
	for _, other := range Languages {
		if other == p.Language || e.Kind == source.Dynamic || e.Kind == source.Warning {
			continue
		}
		if _, err := Load(p.File, other, Checked); err == nil {
			accepts := other.Name + " accepts this program: " + choose(other.Name)
			if p.Guessed {
				return guessed + ", but " + accepts
			}
			return accepts
		}
	}
	if p.Guessed && e.Kind == source.Syntax {
		return guessed + "; " + choose("")
	}
	return ""
}
