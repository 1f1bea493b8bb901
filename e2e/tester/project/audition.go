package project

import (
	"context"
	"fmt"
	"strings"

	"lpgo/e2e/tester"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A launch is a way to run a compiled program, with what trying it has shown.
type launch struct {
	program       []*unit
	jdk           jdk
	classes, main string
	preview       bool
	flags         []string
	language      *frontend.Language // nil if it runs none
	fit           float64            // the share of the language's own programs that it runs
}

// spellings are the ways to give an interpreter its program. The last is standard input.
var spellings = [][]string{{"-i", "{}"}, {"{}"}, nil}

// audition finds the flags and the language of a launch. If it finds none, it returns a line that says why.
func (p *Project) audition(ctx context.Context, l *launch) (failure string) {
	languages := frontend.Languages
	if p.Language != nil {
		languages = []*frontend.Language{p.Language}
	}
	for _, flags := range spellings {
		l.flags = flags
		p.use(l)
		results := map[string]tester.Result{} // Genoa's languages have one simplest program
		for _, language := range languages {
			simplest := generate.Showing(language, "1")
			if _, tried := results[simplest]; !tried {
				results[simplest] = p.glance(ctx, simplest, language)
			}
			got := results[simplest]
			if !got.Agrees(reference(ctx, simplest, language)) {
				if failure == "" || got.Output != "" && !got.Failed {
					got.Engine = strings.Join(append([]string{l.main}, flags...), " ")
					failure = tester.Quoted(got.String())
				}
				if got.Runaway != "" {
					return failure
				}
			} else if fit := p.fit(ctx, language); l.language == nil || fit > l.fit {
				if l.language, l.fit = language, fit; fit == 1 {
					break
				}
			}
		}
		if l.language != nil {
			return ""
		}
	}
	return failure
}

// fit returns the share of a language's own programs that the project runs. One that it only parses counts for half.
func (p *Project) fit(ctx context.Context, language *frontend.Language) float64 {
	programs := generate.Telltales(language)
	if programs == nil {
		return 1
	}
	var fit float64
	for _, text := range programs {
		if got := p.glance(ctx, text, language); got.Agrees(reference(ctx, text, language)) {
			fit++
		} else if !got.Failed || got.Crashed || got.Kind == source.Static || got.Kind == source.Dynamic {
			fit += 0.5
		}
	}
	return fit / float64(len(programs))
}

func (p *Project) glance(ctx context.Context, text string, language *frontend.Language) tester.Result {
	got, err := p.Glance(ctx, tester.Job{Program: []byte(text), Extension: language.Extension, Timeout: p.Timeout})
	if err != nil {
		return tester.Result{Failed: true, Error: fmt.Sprint(err)}
	}
	return got
}

func reference(ctx context.Context, text string, language *frontend.Language) tester.Result {
	return tester.Engines{Timeout: patience}.Expected(ctx, &source.File{Text: text}, language, frontend.Checked)
}
