package e2e

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/editor"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

func opened(text string, language *frontend.Language) *editor.Document {
	return editor.Open(&source.File{Text: text}, language)
}

func forEachLanguage(t *testing.T, test func(*testing.T, *frontend.Language)) {
	t.Parallel()
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) { t.Parallel(); test(t, language) })
	}
}

func examplePrograms() []string {
	return slices.DeleteFunc(must(filepath.Glob("../examples/*")), func(path string) bool { return filepath.Ext(path) == ".out" })
}

// wordsOf returns the spellings of a text's tokens, and of its comments.
func wordsOf(text string, language *frontend.Language) (tokens, comments []string) {
	scanner := scan.NewScanner(language.Tokens, text)
	for token := scanner.Next(); token.Kind != scan.EOF; token = scanner.Next() {
		tokens = append(tokens, token.Text)
	}
	for _, c := range scanner.Comments() {
		comments = append(comments, text[c.Start:c.End])
	}
	return tokens, comments
}

func TestFormattingKeepsTheTreeAndTheCommentsAndIsStable(t *testing.T) {
	forEachLanguage(t, func(t *testing.T, language *frontend.Language) {
		gaps := []string{" // a#\n", "\n// è#\n", "\n\n\n// b#\n\n", " //#\n  // c#\n", "\n\n"}
		if language == frontend.FunJava {
			gaps = append(gaps, " /* d# */ ", "\n/* e#\n */ // f\n", " /* g#\n*/ /**/")
		}
		for seed := range must(strconv.ParseUint(sampleSize(100, 1000), 10, 64)) {
			dice, text := rand.New(rand.NewPCG(seed, 0)), ""
			tokens, _ := wordsOf(generate.Generator{Rules: course.Rules{Language: language}}.Program(seed), language)
			oneIn := []int{1, 5, 40, 1 << 30}[seed%4]
			for i, token := range append(tokens, "") {
				if dice.IntN(oneIn) == 0 {
					text += strings.ReplaceAll(gaps[dice.IntN(len(gaps))], "#", strconv.Itoa(i))
				}
				text += " " + token
			}
			before := opened(text, language)
			once, parses := before.Formatted()
			if !parses {
				continue
			}
			after := opened(once, language)
			twice, _ := after.Formatted()
			_, comments := wordsOf(text, language)
			keptTokens, keptComments := wordsOf(once, language)
			isTooLong := func(line string) bool { return comments == nil && utf8.RuneCountInString(line) > 100 }
			if twice != once || after.Tree.Term().String() != before.Tree.Term().String() || !slices.Equal(tokens, keptTokens) ||
				!slices.Equal(comments, keptComments) || slices.ContainsFunc(strings.Split(once, "\n"), isTooLong) {
				t.Fatalf("seed %d:\n%s\nbecomes\n%s\nand then\n%s", seed, text, once, twice)
			}
		}
	})
}

func TestEveryExampleIsFormatted(t *testing.T) {
	t.Parallel()
	if got := lpgo(t, append([]string{"fmt", "-l"}, examplePrograms()...)...); got != (result{}) {
		t.Errorf("got %+v", got)
	}
}

// slip returns a line with one token left out, added or replaced.
func slip(dice *rand.Rand, line string, language *frontend.Language) string {
	tokens := scan.Tokens(language.Tokens, line)
	if tokens == nil {
		return line
	}
	at := tokens[dice.IntN(len(tokens))]
	edit := source.Edit{Span: at.Span, Text: " "}
	switch dice.IntN(5) {
	case 0:
		edit.Text = " " + []string{")", "(", "+", "=", "?", "]", "7", "else"}[dice.IntN(8)] + " " + at.Text
	case 1:
		edit.Text = fmt.Sprint(" unknown", dice.Uint32(), " ")
	case 2:
		edit.Text = map[scan.Kind]string{scan.Num: " true ", scan.Bool: " 3 "}[at.Kind] + " "
	}
	return edit.Apply(line)
}

// plant puts mistakes in three lines that are apart. It returns, for each, the line on which it is reported when it is alone.
func plant(dice *rand.Rand, lines []string, language *frontend.Language) (reported []int) {
	right, planted := slices.Clone(lines), []int{}
	for tries := 0; tries < 60 && len(reported) < 3; tries++ {
		i, alone := dice.IntN(len(lines)), slices.Clone(right)
		alone[i] = slip(dice, right[i], language)
		file := &source.File{Text: strings.Join(alone, "\n")}
		_, err := frontend.Load(file, language, frontend.Checked)
		if err == nil || slices.ContainsFunc(planted, func(j int) bool { return max(i-j, j-i) < 2 }) {
			continue
		}
		// An error far from its line, as after a change of a variable's type, is not that line's own.
		if line := file.Position(err.Span.Start).Line; line == i+1 || line == i+2 && err.Kind == source.Syntax {
			lines[i], planted, reported = alone[i], append(planted, i), append(reported, line)
		}
	}
	slices.Sort(reported)
	return reported
}

func TestThreeMistakesAreThreeErrors(t *testing.T) {
	forEachLanguage(t, func(t *testing.T, language *frontend.Language) {
		wanted, tried, exact := must(strconv.Atoi(sampleSize(60, 400))), 0, 0
		for seed := uint64(0); tried < wanted; seed++ {
			d := opened(generate.Generator{Rules: course.Rules{Language: language}}.Program(seed), language)
			if !d.OK() {
				continue
			}
			text, _ := opened(d.Tree.Format(), language).Formatted()
			lines := strings.Split(text, "\n")
			want := plant(rand.New(rand.NewPCG(seed, 0)), lines, language)
			if len(want) < 3 {
				continue
			}
			d = opened(strings.Join(lines, "\n"), language)
			var got []int
			for _, problem := range d.Problems {
				got = append(got, d.File.Position(problem.Span.Start).Line)
			}
			if _, first := frontend.Load(d.File, language, frontend.Checked); first != nil && first.Report() != d.Problems[0].Report() {
				t.Fatalf("the first error is\n%snot\n%s", d.Problems[0].Report(), first.Report())
			}
			if slices.Sort(got); slices.Equal(got, want) {
				exact++
			}
			tried++
		}
		if t.Logf("%d of %d", exact, tried); 100*exact < map[bool]int{true: 90, false: 80}[thorough]*tried {
			t.Error("that is too few")
		}
	})
}
