package rule

import (
	"fmt"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// production requires that a form runs, and that an operand between tokens may be any expression.
func (d *deriver) production(f *form) {
	d.add("eval/"+f.name, f.String()+" is accepted, and does what the language says.", f.program(f.typed[0]))
	for hole, after := range strings.Split(f.spelling, "_")[1:] {
		if isOpenEnded := after == "" || hole == 0 && f.spelling[0] == '_'; isOpenEnded && !f.statement {
			continue
		}
		if text := d.withLoosest(f, hole); text != "" {
			d.add("syntax/"+f.name+"/whole-expression", "In "+f.String()+", an operand may be a whole expression, with no brackets of its own.", text)
		}
	}
}

// withLoosest returns a program that has in a hole the loosest operator that can stand there.
func (d *deriver) withLoosest(f *form, hole int) string {
	for _, op := range slices.Concat(d.Dialect.Infix...) {
		for _, inner := range d.signatures(d.ofOp[op]) {
			for _, operands := range d.signatures(f) {
				text := f.program(with(operands, hole, fill(op.Spelling, inner...)))
				if d.outcome(text) == course.Succeeds {
					return text
				}
			}
		}
	}
	return ""
}

func with(operands []string, hole int, operand string) []string {
	changed := slices.Clone(operands)
	changed[hole] = operand
	return changed
}

var tokenNames = map[string]string{
	"(": "open-bracket", ")": "close-bracket", "[": "open-square", "]": "close-square", "{": "open-brace", "}": "close-brace",
	",": "comma", ";": "semicolon", ":": "colon", "=": "equals", "|": "bar", "x": "name",
}

// requiredParts leaves out each token of a form but the first, which is how a parser knows the form.
func (d *deriver) requiredParts(f *form) {
	for i, token := range scan.Tokens(d.Tokens, strings.ReplaceAll(f.spelling, "_", "0")) {
		name, known := tokenNames[token.Text]
		if !known && d.Dialect.Has(token.Kind) && token.Text != "print" {
			name = token.Text
		}
		if i == 0 || name == "" || i == 1 && f.spelling[0] == '_' {
			continue
		}
		text := f.printed(fill(f.spelling[:token.Start]+" "+f.spelling[token.End:], f.typed[0]...))
		if text = strings.Join(strings.Fields(text), " "); d.outcome(text) == source.Syntax {
			d.add("syntax/"+f.name+"/"+name, fmt.Sprintf("%s is a syntax error without its `%s`.", f, token.Text), text)
		}
	}
}

// precedence has a rule for each pair of operators whose grouping a program can show.
func (d *deriver) precedence() {
	levels := d.Dialect.Infix
	for i, level := range levels {
		for _, a := range level {
			for _, b := range level {
				name, sentence := "precedence/"+d.ofOp[a].name+"/left", fmt.Sprintf("`%s` groups to the left.", a)
				d.grouping(name, sentence, "_ "+token(a)+" _ "+token(b)+" _", "_ "+token(a)+" (_ "+token(b)+" _)", d.triples(a, b), true)
			}
			for _, b := range slices.Concat(levels[i+1:]...) {
				name, sentence := "precedence/"+d.ofOp[b].name+"/over-"+d.ofOp[a].name, fmt.Sprintf("`%s` binds more tightly than `%s`.", b, a)
				d.grouping(name, sentence, "_ "+token(a)+" _ "+token(b)+" _", "(_ "+token(a)+" _) "+token(b)+" _", d.triples(a, b), false)
				if slices.Contains(levels[i+1], b) { // a parser's mistake on the left shows between neighbours
					d.grouping(name, sentence, "_ "+token(b)+" _ "+token(a)+" _", "_ "+token(b)+" (_ "+token(a)+" _)", d.triples(b, a), false)
				}
			}
		}
	}
	for _, op := range d.Dialect.Prefix {
		d.prefix(op)
	}
}

func token(op *lpo.Op) string { return strings.Trim(op.Spelling, "_ ") }

// triples returns the operands for `x a y b z` that are well typed in one of its two operations at least.
func (d *deriver) triples(a, b *lpo.Op) (all [][]string) {
	const most = 24
	for _, sample := range d.samples {
		for _, operands := range d.ofOp[a].typed[:min(most, len(d.ofOp[a].typed))] {
			all = append(all, []string{operands[0], operands[1], sample})
		}
		for _, operands := range d.ofOp[b].typed[:min(most, len(d.ofOp[b].typed))] {
			all = append(all, []string{sample, operands[0], operands[1]})
		}
	}
	return all
}

// grouping adds a program on which the right and the wrong spelling differ, if it can one that succeeds.
// For a chain, which must at least be parsed, any program will do. It reports whether it found one.
func (d *deriver) grouping(name, sentence, right, wrong string, candidates [][]string, chain bool) bool {
	best, bestScore := "", 0
	for _, operands := range candidates {
		text := "print " + fill(right, operands...)
		outcome, output := course.Behaviour(text, d.Language, frontend.Checked)
		otherOutcome, otherOutput := course.Behaviour("print "+fill(wrong, operands...), d.Language, frontend.Checked)
		score := 0
		switch differs := outcome != otherOutcome || output != otherOutput; {
		case differs && outcome == course.Succeeds:
			d.add(name, sentence, text)
			return true
		case chain && outcome == course.Succeeds:
			score = 3
		case differs && otherOutcome == course.Succeeds:
			score = 2
		case chain:
			score = 1
		}
		if score > bestScore {
			best, bestScore = text, score
		}
	}
	if best != "" {
		d.add(name, sentence, d.guarded(best))
	}
	return best != ""
}

// prefix requires that a prefix operator takes no infix operation, but may take another prefix or a postfix one.
func (d *deriver) prefix(op *lpo.Op) {
	f := d.ofOp[op]
	var pairs [][]string
	for _, operands := range f.typed {
		for _, sample := range d.samples {
			pairs = append(pairs, []string{operands[0], sample})
		}
	}
	for _, infix := range slices.Backward(slices.Concat(d.Dialect.Infix...)) {
		right, wrong := f.spelling+" "+token(infix)+" _", fill(f.spelling, "(_ "+token(infix)+" _)")
		if d.grouping("precedence/"+f.name+"/over-infix", fmt.Sprintf("`%s` binds more tightly than any infix operator.", op), right, wrong, pairs, false) {
			break
		}
	}
	for i, inner := range [][]*lpo.Op{d.Dialect.Prefix, d.Dialect.Postfix} {
		kind, programs := []string{"prefix", "postfix"}[i], d.around(op, inner)
		name, sentence := "precedence/"+f.name+"/takes-"+kind, fmt.Sprintf("The operand of `%s` may be a %s operation, with no brackets.", op, kind)
		if len(programs) > 0 {
			d.add(name, sentence, programs[0])
		}
		if len(programs) > 1 {
			d.add(name, sentence, strings.Join(programs[1:], "; "))
		}
	}
}

// around returns a program that succeeds with a prefix operator around each of the operators that can stand there.
func (d *deriver) around(prefix *lpo.Op, ops []*lpo.Op) (programs []string) {
	for _, op := range ops {
		for _, operands := range d.ofOp[op].typed {
			if text := "print " + token(prefix) + " " + fill(op.Spelling, operands...); d.outcome(text) == course.Succeeds {
				programs = append(programs, text)
				break
			}
		}
	}
	return programs
}
