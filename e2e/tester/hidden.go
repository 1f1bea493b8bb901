package tester

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"golang.org/x/tools/txtar"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/feature"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// HiddenTests returns the files of a suite in a course's own layout: short,
// distinct programs that the course defines, chosen to cover most features.
func HiddenTests(ctx context.Context, rules course.Rules, count int, seed uint64, parallel int) ([]txtar.File, error) {
	pool, err := candidates(ctx, rules, max(4000, 8*count), seed, parallel)
	if err != nil {
		return nil, err
	}
	if len(pool) < count {
		return nil, fmt.Errorf("found only %d distinct short programs; ask for fewer with -n", len(pool))
	}
	var files []txtar.File
	var cases []byte
	numbers := map[string]int{}
	// A construct is tested only by a program that runs to its end, so the two kinds are chosen apart.
	failing := slices.DeleteFunc(slices.Clone(pool), func(c candidate) bool { return !c.fails })
	passing := slices.DeleteFunc(pool, func(c candidate) bool { return c.fails })
	failures := max(min(count*7/20, len(failing)), count-len(passing))
	for _, text := range append(cover(passing, count-failures), cover(failing, failures)...) {
		if line := repeatCaseOf(rules.Language, text); line != "" {
			cases = append(cases, line...)
			continue
		}
		folder, extension := folderOf(rules.Language, text), ".txt"
		if rules.Language.Dialect == nil {
			extension = rules.Language.Extension
		}
		numbers[folder]++
		files = append(files, testFiles(ctx, rules.Language, fmt.Sprintf("%s/prog%02d", folder, numbers[folder]), extension, text)...)
	}
	if cases != nil {
		files = append(files, txtar.File{Name: "tests", Data: cases})
	}
	return files, ctx.Err()
}

// Files returns a finding as a test. Its name comes from its text, so that the findings of several runs can share a folder.
func (f *Finding) Files(ctx context.Context, language *frontend.Language) []txtar.File {
	name := fmt.Sprintf("%s/bug-%.4x", folderOf(language, f.Program), sha256.Sum256([]byte(f.Program)))
	return testFiles(ctx, language, name, language.Extension, f.Program)
}

// folderOf returns the folder whose name says how a program ends.
func folderOf(language *frontend.Language, text string) string {
	switch checked := course.Outcome(text, language, frontend.Checked); {
	case checked == course.Succeeds:
		return "success"
	case checked == source.Static && hasUnchecked(language) && course.Outcome(text, language, frontend.Unchecked) == course.Succeeds:
		return "failure/static-semantics-only"
	case checked == source.Syntax:
		return "failure/syntax"
	default:
		return "failure/" + string(checked) + "-semantics"
	}
}

// testFiles returns a program and, if it starts with or without -ntc, its output.
func testFiles(ctx context.Context, language *frontend.Language, name, extension, text string) []txtar.File {
	files := []txtar.File{{Name: name + extension, Data: []byte(text)}}
	result := Engines{Timeout: time.Minute}.Interpret(ctx, &source.File{Text: text}, language, typingOf(hasUnchecked(language)))
	if result.Kind != source.Syntax && result.Kind != source.Static {
		files = append(files, txtar.File{Name: name + ".out", Data: []byte(result.Output)})
	}
	return files
}

// repeatCaseOf returns the line of a tests file for a Repeat program that parses, and otherwise "".
func repeatCaseOf(language *frontend.Language, text string) string {
	program, _ := frontend.Parse(&source.File{Text: text}, language)
	tree, ok := program.Tree.(*repeat.Program)
	if !ok {
		return ""
	}
	config, stuck := smallstep.Start(tree)
	steps := 0
	for ; stuck == nil && !config.Ended(); steps++ {
		_, stuck = config.Step()
	}
	// The variable to ask for is the one that the text assigns last, if it has a value.
	variable, outcome, latest := "x", "Err", -2
	for _, d := range tree.Globals {
		value, written := config.Value(d.Name)
		if at := strings.LastIndex(text, " "+d.Name+" :="); d.Form == repeat.IntDecl && at > latest && (written || outcome == "Err") {
			if variable = d.Name; written && stuck == nil {
				outcome, latest = fmt.Sprint("Ok ", value), at
			}
		}
	}
	const slack = 10 // for a machine whose steps are smaller
	return fmt.Sprintf("%s,%d,%s,%s\n", text, slack*(steps+1), variable, outcome)
}

type candidate struct {
	text     string
	features []string
	tokens   int
	fails    bool
}

func candidates(ctx context.Context, rules course.Rules, count int, seed uint64, parallel int) (pool []candidate, err error) {
	const longest = 220 // tokens
	seen := map[string]bool{}
	err = inOrder(ctx, count, parallel, func(_ context.Context, i int) (c candidate, err error) {
		c.text = generate.Generator{Rules: rules, Defined: true, Short: i%2 == 0}.Program(seed<<20 + uint64(i))
		if c.tokens = len(scan.Tokens(rules.Language.Tokens, c.text)); c.tokens <= longest {
			c.fails = course.Outcome(c.text, rules.Language, frontend.Checked) != course.Succeeds
			for f := range feature.Of(c.text, rules.Language, frontend.Checked) {
				if !c.fails || strings.Contains(f, " error") || strings.Contains(f, "fails by") {
					c.features = append(c.features, f)
				}
			}
			slices.Sort(c.features)
		}
		return c, nil
	}, func(_ int, c candidate) bool {
		if c.features != nil && !seen[c.text] {
			pool, seen[c.text] = append(pool, c), true
		}
		return true
	})
	return pool, err
}

// cover picks programs one by one, each time the one that adds most for its length.
func cover(pool []candidate, count int) (chosen []string) {
	covered := map[string]int{}
	for range count {
		best, bestGain := 0, -1
		for i, c := range pool {
			gain := 0
			for _, f := range c.features {
				gain += feature.Weight(f) * 1024 >> min(2*covered[f], 20)
			}
			if gain = gain * 64 / int(math.Sqrt(float64(c.tokens+200))); gain > bestGain {
				best, bestGain = i, gain
			}
		}
		for _, f := range pool[best].features {
			covered[f]++
		}
		chosen, pool = append(chosen, pool[best].text), slices.Delete(pool, best, best+1)
	}
	return chosen
}
