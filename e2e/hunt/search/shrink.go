package search

// This file makes the program of a finding smaller, while it shows the same kind of flaw.

import (
	"context"
	"slices"
	"strings"

	"lpgo/e2e/tester/shrink"
	"lpgo/frontend"
)

// Shrunk returns the finding with a program that is as small as can be found.
func (f *Finding) Shrunk() *Finding {
	if f.shrink == nil || f.Kind == BadProgram {
		return f
	}
	return f.shrink(f)
}

func (f *Finding) isLike(other *Finding) bool { return other != nil && other.Kind == f.Kind }

func (t trial) shrink(f *Finding) *Finding {
	search := shrink.Search{
		Language: t.Language.Language, Spell: frontend.Tree.Format, Parallel: 1, Progress: func(int) {},
		Plausible: func(string) bool { return true },
		Holds:     func(text string) bool { return f.isLike(t.try(text).Finding) },
	}
	if smaller := t.try(search.Shrink(context.Background(), f.Program)).Finding; f.isLike(smaller) {
		return smaller
	}
	return f
}

// shrinkFamily only drops statements, since those stand on the same lines at every size.
func (t trial) shrinkFamily(f *Finding, program family) *Finding {
	for line := strings.Count(f.Program, "\n"); line >= 0; line-- {
		whole := program
		shorter := func(size int) string { return withoutStatement(whole(size), line) }
		if smaller := t.scale(shorter).Finding; f.isLike(smaller) {
			f, program = smaller, shorter
		}
	}
	return f
}

// withoutStatement drops the one that starts on a line, with any blocks that it has.
func withoutStatement(text string, line int) string {
	lines := strings.Split(text, "\n")
	end := line
	for open := 0; end < len(lines) && (end == line || open > 0); end++ {
		open += strings.Count(lines[end], "{") - strings.Count(lines[end], "}")
	}
	text = strings.Join(slices.Delete(lines, line, end), "\n")
	return strings.TrimSuffix(strings.ReplaceAll(text, ";\n}", "\n}"), ";")
}
