package editor

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// NameAt returns the place of the name at or just before an offset.
func (d *Document) NameAt(offset int32) (source.Span, bool) {
	o := d.index().at(offset)
	return o.Span, o.End > 0
}

// Definitions returns every declaration that the name at an offset may mean.
func (d *Document) Definitions(offset int32) (places []source.Span) {
	for _, s := range d.index().at(offset).means {
		if s.place.Start < s.place.End {
			places = append(places, s.place)
		}
	}
	return places
}

// References returns every use that may mean what the name at an offset does, and if asked the declarations too.
func (d *Document) References(offset int32, withDeclarations bool) (places []source.Span) {
	own := d.index().at(offset)
	for _, o := range d.index().occurrences {
		if o.meansAny(own.means) && (withDeclarations || o.Span != o.means[0].place) {
			places = append(places, o.Span)
		}
	}
	return places
}

// Rename returns the edits, in order, that give the name at an offset another. It refuses one that would change what any name means.
func (d *Document) Rename(offset int32, name string) (edits []source.Edit, err error) {
	all, renamed := d.index().occurrences, d.index().at(offset).means
	switch tokens := scan.Tokens(d.Language.Tokens, name); {
	case d.Tree == nil:
		return nil, errors.New("mend the syntax errors first: until then it is not sure what a name means")
	case renamed == nil:
		return nil, errors.New("there is no declared name here")
	case len(tokens) != 1 || tokens[0].Kind != scan.Ident || tokens[0].Text != name:
		return nil, fmt.Errorf("`%s` cannot be a name in %s", name, d.Language.Name)
	}
	// Under dynamic scope a use may mean several declarations, and then they must all keep one name.
	for before := 0; before < len(renamed); {
		before = len(renamed)
		for _, o := range all {
			if o.meansAny(renamed) {
				renamed = slices.Concat(renamed, slices.DeleteFunc(slices.Clone(o.means), func(s *Symbol) bool { return slices.Contains(renamed, s) }))
			}
		}
	}
	var text strings.Builder
	done := int32(0)
	for _, o := range all {
		if o.meansAny(renamed) {
			text.WriteString(d.File.Text[done:o.Start] + name)
			edits, done = append(edits, source.Edit{Span: o.Span, Text: name}), o.End
		}
	}
	after := Open(&source.File{Name: d.File.Name, Text: text.String() + d.File.Text[done:]}, d.chosen)
	switch {
	case after.Language != d.Language:
		return nil, fmt.Errorf("with that name the program would be taken for %s", after.Language.Name)
	case !slices.EqualFunc(all, after.index().occurrences, sameMeaning):
		return nil, fmt.Errorf("`%s` is taken: some name would then mean another declaration", name)
	case len(after.Problems) > len(d.Problems) || d.OK() && !after.OK():
		return nil, fmt.Errorf("`%s` would give the program a problem: %s", name, after.Problems[0].Message)
	}
	return edits, nil
}

func sameMeaning(a, b occurrence) bool {
	return slices.EqualFunc(a.means, b.means, func(x, y *Symbol) bool { return x.number == y.number })
}

// Completions returns the names that are in scope at an offset, the innermost first, and then the keywords.
func (d *Document) Completions(offset int32) (all []*Symbol) {
	if slices.ContainsFunc(d.Colours(), func(c Colour) bool { return c.Role == Comment && c.Start < offset && offset <= c.End }) {
		return nil
	}
	before := strings.TrimRightFunc(d.File.Text[:offset], func(r rune) bool { return r == '_' || r >= '0' && !strings.ContainsRune(`:;<=>?@[\]^{|}`, r) })
	isAfterDot, seen := strings.HasSuffix(before, "."), map[string]bool{source.Placeholder: true}
	for _, s := range slices.Backward(d.index().symbols) {
		if !seen[s.Name] && s.isMethod == isAfterDot && slices.ContainsFunc(s.scopes, func(in source.Span) bool { return in.Start <= offset && offset <= in.End }) {
			all, seen[s.Name] = append(all, s), true
		}
	}
	for _, word := range d.Language.Tokens.Words() {
		if !isAfterDot && !slices.Contains(d.Language.Tokens.Reserved, scan.Kind(word)) {
			all = append(all, &Symbol{Name: word, Role: Keyword})
		}
	}
	return all
}
