package rule

import (
	"fmt"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// premises has a rule for the type of each operand of a form, and one for that of its result.
func (d *deriver) premises(f *form) {
	const mostMisses = 3
	signatures := d.signatures(f)
	misses := make([][]string, len(signatures[0]))
	for _, operands := range d.nearMisses(f, signatures) {
		if hole := d.blamed(f, operands); len(misses[hole]) < mostMisses && !slices.Contains(misses[hole], f.program(operands)) {
			misses[hole] = append(misses[hole], f.program(operands))
		}
	}
	for hole, programs := range misses {
		name, letter := "static/"+f.name+"/"+f.operandName(hole), string(rune('a'+hole))
		for _, text := range programs {
			d.add(name, fmt.Sprintf("In %s, `%s` must have the right type.", f, letter), d.guarded(text))
		}
		if programs == nil && f.name != "brackets" {
			d.add(name, fmt.Sprintf("In %s, `%s` is checked too.", f, letter), d.guarded(f.program(with(signatures[0], hole, "y"))))
		}
	}
	if !f.statement && f.name != "brackets" {
		d.result(f, signatures)
	}
}

func (f *form) operandName(hole int) string {
	switch holes := strings.Count(f.spelling, "_"); {
	case holes == 1:
		return "operand"
	case holes == 2 && f.spelling[0] == '_' && strings.HasSuffix(f.spelling, "_"):
		return []string{"left", "right"}[hole] + "-operand"
	}
	return []string{"first", "second", "third"}[hole] + "-operand"
}

// nearMisses returns ill-typed operands, the most telling first: with one of another kind, with one that is wrong
// only inside, and then all alike, which gets past a checker that only compares them.
func (d *deriver) nearMisses(f *form, signatures [][]string) (all [][]string) {
	first := func(change func(sample string) []string) {
		for _, sample := range d.samples {
			if operands := change(sample); operands != nil && d.outcome(f.program(operands)) == source.Static {
				all = append(all, operands)
				return
			}
		}
	}
	replace := func(operands []string, sameKind bool) {
		for hole := range operands {
			first(func(sample string) []string {
				if (d.kinds[sample] == d.kinds[operands[hole]]) != sameKind {
					return nil
				}
				return with(operands, hole, sample)
			})
		}
	}
	replace(signatures[0], false)
	for _, operands := range signatures {
		replace(operands, true)
	}
	// A checker that takes a list of kinds may be a kind too generous.
	if len(signatures) > 1 {
		first(func(sample string) []string { return slices.Repeat([]string{sample}, len(signatures[0])) })
		replace(signatures[len(signatures)-1], false)
	}
	return all
}

// blamed returns the operand that lpgo's checker points at.
func (d *deriver) blamed(f *form, operands []string) (hole int) {
	_, err := d.load(f.program(operands))
	for hole+1 < len(operands) && strings.Index(f.program(operands[:hole+1]), "_") <= int(err.Span.Start) {
		hole++
	}
	return hole
}

// result compares the form with a sample of its type, for the first signatures.
func (d *deriver) result(f *form, signatures [][]string) {
	for _, operands := range signatures[:min(len(signatures), 1+strings.Count(f.spelling, "_ "))] {
		for _, sample := range d.samples {
			if text := "var x = " + sample + "; x = " + fill(f.spelling, operands...); d.outcome(text) == course.Succeeds {
				d.add("static/"+f.name+"/result", f.String()+" has the type that the language gives it.", text)
				break
			}
		}
	}
}

// kindsDiffer requires, of each compound kind, that its types equal no other, whichever side asks.
func (d *deriver) kindsDiffer() {
	seen := map[lpo.Kind]bool{lpo.IntKind: true, lpo.BoolKind: true}
	for _, sample := range d.samples {
		if kind := d.kinds[sample]; !seen[kind] {
			seen[kind] = true
			name, sentence := "static/assign/"+strings.ToLower(kind.String())+"-and-integer", "The type of `"+sample+"` is not that of an integer."
			d.add(name, sentence, d.guarded("var x = "+sample+"; x = 11"))
			d.add(name, sentence, d.guarded("var x = 11; x = "+sample))
		}
	}
}

// dynamicPremises tests each premise again under -ntc, where a run still meets it.
func (d *deriver) dynamicPremises() {
	for _, r := range d.rules {
		if r.Group() != "static" && r.Group() != "scope" || strings.HasSuffix(r.Sentence, "is checked too.") {
			continue
		}
		messages := map[string]bool{}
		for _, text := range r.Programs {
			message := course.DynamicError(text, d.Language, frontend.Unchecked)
			if message != "" && !messages[message] && d.outcome(text) == source.Static {
				messages[message] = true
				d.add("dynamic/"+strings.TrimPrefix(r.Name, "static/"), "With -ntc, the run checks this when it gets there. "+r.Sentence, text)
			}
		}
	}
}
