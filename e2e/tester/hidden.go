package tester

import (
	"context"
	"crypto/sha256"
	"fmt"
	"strings"
	"time"

	"golang.org/x/tools/txtar"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/source"
)

// RuleTests returns the programs of all the rules in a course's own layout, each named for its rule, and how many they are.
func RuleTests(ctx context.Context, rules course.Rules, seed uint64) (files []txtar.File, count int) {
	specimens := specimensOf(rules)
	for _, s := range specimens {
		name := folderOf(rules.Language, s.program) + "/" + strings.ReplaceAll(s.rule.Name, "/", "_")
		if s.nth > 1 {
			name += fmt.Sprint("_", s.nth)
		}
		files = append(files, testFiles(ctx, rules.Language, name, extensionOf(rules.Language), s.spelt(seed))...)
	}
	return files, len(specimens)
}

// HiddenTests returns the files of a suite in a course's own layout: programs drawn from
// the rules, and short random ones that the course defines, chosen to cover most features.
func HiddenTests(ctx context.Context, rules course.Rules, count int, seed uint64, parallel int) ([]txtar.File, error) {
	drawn := drawRules(rules, count-(count+5)/16, seed)
	random := count - len(drawn)
	pool, err := candidates(ctx, rules, min(max(4000, 8*random), 100*random), seed, parallel)
	if err != nil {
		return nil, err
	}
	if len(pool) < random {
		return nil, fmt.Errorf("found only %d distinct short programs; ask for fewer with -n", len(drawn)+len(pool))
	}
	var files []txtar.File
	var cases []byte
	numbers := map[string]int{}
	for _, c := range append(drawn, choose(pool, random)...) {
		if line := repeatCaseOf(rules.Language, c.text); line != "" {
			cases = append(cases, line...)
			continue
		}
		numbers[c.folder]++
		name := fmt.Sprintf("%s/prog%02d", c.folder, numbers[c.folder])
		files = append(files, testFiles(ctx, rules.Language, name, extensionOf(rules.Language), c.text)...)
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

const staticOnlyFolder = "failure/static-semantics-only"

// folderOf returns the folder whose name says how a program ends.
func folderOf(language *frontend.Language, text string) string {
	switch checked := course.Outcome(text, language, frontend.Checked); {
	case checked == course.Succeeds:
		return "success"
	case checked == source.Static && course.HasUnchecked(language) && course.Outcome(text, language, frontend.Unchecked) == course.Succeeds:
		return staticOnlyFolder
	case checked == source.Syntax:
		return "failure/syntax"
	default:
		return "failure/" + string(checked) + "-semantics"
	}
}

// testFiles returns a program and, if it starts with or without -ntc, its output.
func testFiles(ctx context.Context, language *frontend.Language, name, extension, text string) []txtar.File {
	files := []txtar.File{{Name: name + extension, Data: []byte(text)}}
	result := Engines{Timeout: time.Minute}.Expected(ctx, &source.File{Text: text}, language, typingOf(course.HasUnchecked(language)))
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
