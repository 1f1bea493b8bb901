package source

import (
	"iter"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate that word is most likely a misspelling of, or
// "" if none is close.
func Nearest(word string, candidates iter.Seq[string]) string {
	const longestCompared = 100
	best, bestDistance := "", min(len(word)/3, 3)+1
	for candidate := range candidates {
		if candidate == word || max(len(word), len(candidate)) > longestCompared {
			continue
		}
		d := distance(strings.ToLower(word), strings.ToLower(candidate))
		if d < bestDistance || d == bestDistance && candidate < best {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// Suggest gives d the help and the fix that offer the nearest candidate for the word at its place, if there is one.
func (d *Diagnostic) Suggest(word string, candidates iter.Seq[string]) {
	if nearest := Nearest(word, candidates); nearest != "" {
		d.Help, d.Fix = "did you mean `"+nearest+"`?", &Edit{d.Span, nearest}
	}
}

// distance is the edit distance, with two swapped letters counted as one slip.
func distance(a, b string) int {
	d := levenshtein.ComputeDistance(a, b)
	if d == 2 && slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b)))) {
		return 1
	}
	return d
}

// Shorten cuts a name or a token that is too long to quote in a message.
func Shorten(text string) string {
	const longest = 200
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "..."
}
