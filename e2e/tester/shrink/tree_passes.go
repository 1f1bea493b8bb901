package shrink

import (
	"context"
	"slices"
	"strings"

	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/frontend/term"
	"lpgo/rt"
)

// dropItems removes halves of each list, then quarters, and so on, from the end.
func dropItems(p *program) (texts []string) {
	for _, items := range p.lists() {
		separator := map[term.Role]scan.Kind{term.Statement: ";", term.Expression: ","}[items[0].Role]
		for size := (len(items) + 1) / 2; size > 0; size /= 2 {
			for end := len(items); end > 0; end -= size {
				first, last := p.removal(items[max(0, end-size)].Span, "").at, p.removal(items[end-1].Span, "").at
				if first.Start <= last.Start {
					texts = append(texts, p.apply(p.removal(first.To(last), separator)))
				}
			}
		}
	}
	for _, statement := range within(p.root, term.Statement) {
		// A Repeat procedure needs no separator, so the one beside it may be its neighbour's.
		texts = append(texts, p.apply(p.removal(statement.Span, ";")), p.apply(edit{statement.Span, " "}))
	}
	return texts
}

// isolateExpressions makes a program of one expression, as it is or with a
// number of the program in place of its variables. That frees it from the
// procedures and interfaces that were needed only to reach it.
func isolateExpressions(p *program) (texts []string) {
	numbers := []string{""}
	for _, token := range p.tokens {
		if token.Kind == scan.Num && !slices.Contains(numbers, token.Text) && len(numbers) <= 6 {
			numbers = append(numbers, token.Text)
		}
	}
	expressions := within(p.root, term.Expression)
	if len(expressions) > fewExpressions {
		return nil
	}
	for _, e := range expressions {
		for _, number := range numbers {
			var words []string
			before, after := p.around(e.Span)
			for _, token := range p.tokens[before+1 : after] {
				if words = append(words, token.Text); token.Kind == scan.Ident && number != "" {
					words[len(words)-1] = number
				}
			}
			texts = append(texts, generate.Showing(p.language, strings.Join(words, " ")))
		}
	}
	return texts
}

// isolateLopsided makes a program of one operation, with an operand cut down to a part of it.
// A bug that equal sizes hide inside a value may then show in the value's size.
func isolateLopsided(p *program) (texts []string) {
	expressions := within(p.root, term.Expression)
	if len(expressions) > fewExpressions {
		return nil
	}
	for _, e := range expressions {
		if len(e.Args) < 2 || p.hasNames(e.Span) {
			continue
		}
		for _, operand := range e.Args {
			if parts := within(operand, term.Expression); operand.Role == term.Expression && len(parts) > 0 {
				cut := p.text[e.Span.Start:operand.Span.Start] + p.operand(parts[0]) + p.text[operand.Span.End:e.Span.End]
				texts = append(texts, generate.Showing(p.language, cut))
			}
		}
	}
	return texts
}

// fewExpressions is the size from which the passes that make many edits start.
const fewExpressions = 40

// liftStatements replaces a statement by what is inside it.
func liftStatements(p *program) (texts []string) {
	for _, statement := range within(p.root, term.Statement) {
		replace := func(text string) { texts = append(texts, p.apply(edit{statement.Span, text})) }
		if p.language == frontend.Repeat {
			replace("skip")
		}
		for _, part := range statement.Args {
			if part.Head == "" && len(part.Args) > 1 && part.Args[0].Role == term.Statement {
				replace(p.slice(part.Args[0].Span.To(part.Args[len(part.Args)-1].Span)))
			}
		}
		for _, inner := range within(statement, term.Statement) {
			replace(p.slice(inner.Span))
		}
		for _, inner := range within(statement, term.Expression) {
			if p.language != frontend.Repeat {
				replace("print " + p.slice(inner.Span))
			} else if inner.Head == "Var" {
				replace(p.slice(inner.Span) + " := 0")
				replace(p.slice(inner.Span) + " := 1")
			}
		}
	}
	return texts
}

// simplifyExpressions replaces an expression by a literal, or by one inside it.
func simplifyExpressions(p *program) (texts []string) {
	for _, e := range within(p.root, term.Expression) {
		for _, literal := range p.simplest {
			texts = append(texts, p.apply(edit{e.Span, " " + literal + " "}))
		}
		for _, inner := range within(e, term.Expression) {
			texts = append(texts, p.apply(edit{e.Span, p.operand(inner)}))
		}
	}
	return texts
}

// simplifyTogether changes two expressions alike, for when their types must stay the same.
func simplifyTogether(p *program) (texts []string) {
	expressions := within(p.root, term.Expression)
	if len(expressions) > fewExpressions {
		return nil
	}
	for _, a := range expressions {
		for _, b := range expressions {
			if a.Span.End > b.Span.Start || a.Head != b.Head {
				continue
			}
			for _, literal := range p.simplest[4:] {
				texts = append(texts, p.apply(edit{a.Span, " " + literal + " "}, edit{b.Span, " " + literal + " "}))
			}
			texts = append(texts, p.apply(edit{a.Span, " 0 "}, edit{b.Span, " 0 "}))
			insideA, insideB := within(a, term.Expression), within(b, term.Expression)
			for i := range min(len(insideA), len(insideB), 3) {
				texts = append(texts, p.apply(edit{a.Span, p.operand(insideA[i])}, edit{b.Span, p.operand(insideB[i])}))
			}
		}
	}
	return texts
}

// simplifyCopies replaces every copy of an expression by one literal.
func simplifyCopies(p *program) (texts []string) {
	expressions := within(p.root, term.Expression)
	if len(expressions) > fewExpressions {
		return nil
	}
	for _, e := range expressions {
		for _, literal := range p.simplest {
			var edits []edit
			for _, other := range expressions {
				if p.slice(other.Span) == p.slice(e.Span) {
					edits = append(edits, edit{other.Span, " " + literal + " "})
				}
			}
			texts = append(texts, p.apply(outermost(edits)...))
		}
	}
	return texts
}

// foldConstants replaces an expression that has no names by its value.
func foldConstants(p *program) (texts []string) {
	for _, e := range within(p.root, term.Expression) {
		if before, after := p.around(e.Span); after-before == 2 || p.hasNames(e.Span) {
			continue
		}
		shown, invalid := frontend.Load(&source.File{Text: generate.Showing(p.language, p.slice(e.Span))}, p.language, frontend.Checked)
		var printed strings.Builder
		if invalid == nil && interp.RunFor(context.Background(), shown, pass.O0, rt.NewOutput(&printed, false), 100) == nil {
			value := strings.TrimPrefix(strings.TrimSpace(printed.String()), "x = ")
			texts = append(texts, p.apply(edit{e.Span, " (" + value + ") "}))
		}
	}
	return texts
}

// unrollLoops frees a Repeat loop from its counter. The loop runs one of its commands
// twice, or once and then an assignment that shows whether it got so far.
func unrollLoops(p *program) (texts []string) {
	statements := within(p.root, term.Statement)
	for _, loop := range statements {
		if loop.Head != "Repeat" {
			continue
		}
		for _, inner := range within(loop, term.Statement) {
			command := "(" + p.slice(inner.Span) + ")"
			for _, global := range statements[:min(2, len(statements))] {
				next := map[string]string{"IntVar": " := 0", "Array": "[0] := 0"}[global.Head]
				if next != "" {
					texts = append(texts, p.apply(edit{loop.Span, "repeat " + command + "; " + nameIn(global) + next + "; break forever"}))
				}
			}
			texts = append(texts, p.apply(edit{loop.Span, "repeat " + command + "; " + command + "; break forever"}))
		}
	}
	return texts
}
