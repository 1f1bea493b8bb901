package shrink

import (
	"slices"
	"strings"

	"lpgo/frontend/source"
	"lpgo/frontend/term"
)

// nameIn returns the name that a statement declares or calls.
func nameIn(statement *term.Term) string { return strings.Trim(statement.Args[0].Head, `"`) }

// inlineVariables drops a declaration or a loop, and puts a value wherever its variable is read.
func inlineVariables(p *program) (texts []string) {
	for _, statement := range within(p.root, term.Statement) {
		substitute := func(value string, from, to int32, edits ...edit) {
			for i, token := range p.tokens {
				if token.Text == nameIn(statement) && from <= token.Start && token.End <= to && !p.is(i+1, "=") {
					edits = append(edits, edit{token.Span, " " + value + " "})
				}
			}
			texts = append(texts, p.apply(outermost(edits)...))
		}
		switch at := statement.Span; statement.Head {
		case "Declare":
			substitute(p.operand(statement.Args[1]), at.End, int32(len(p.text)), p.removal(at, ";"))
		case "For":
			inside := statement.Args[2].Args
			body := inside[0].Span.To(inside[len(inside)-1].Span)
			header, footer := source.Span{Start: at.Start, End: body.Start}, source.Span{Start: body.End, End: at.End}
			for _, literal := range p.simplest {
				substitute(literal, body.Start, body.End, edit{header, ""}, edit{footer, ""})
			}
		}
	}
	return texts
}

// inlineProcedures drops a procedure, and puts its body wherever it is called: as it is, or under a variable for its parameter.
func inlineProcedures(p *program) (texts []string) {
	statements := within(p.root, term.Statement)
	for _, proc := range statements {
		if proc.Head != "Proc" {
			continue
		}
		body := p.slice(proc.Args[2].Span)
		for _, inlined := range []string{"(" + body + ")", "{ int " + nameIn(proc.Args[1]) + "; " + body + " }"} {
			edits := []edit{{proc.Span, " "}}
			for _, call := range statements {
				if call.Head == "Call" && nameIn(call) == nameIn(proc) {
					edits = append(edits, edit{call.Span, inlined})
				}
			}
			texts = append(texts, p.apply(outermost(edits)...))
		}
	}
	return texts
}

// mergeDeclarations drops a declaration, and lets another name do its work.
func mergeDeclarations(p *program) (texts []string) {
	if len(within(p.root, term.Expression)) > fewExpressions {
		return nil
	}
	declarations := slices.DeleteFunc(within(p.root, term.Statement), func(t *term.Term) bool {
		return !slices.Contains([]string{"Declare", "IntVar", "Array", "Proc"}, t.Head)
	})
	for _, dropped := range declarations {
		for _, kept := range declarations {
			edits := []edit{p.removal(dropped.Span, ";")}
			for _, token := range p.tokens {
				if token.Text == nameIn(dropped) && (token.Start < dropped.Span.Start || token.Start >= dropped.Span.End) {
					edits = append(edits, edit{token.Span, nameIn(kept)})
				}
			}
			texts = append(texts, p.apply(outermost(edits)...))
		}
	}
	return texts
}
