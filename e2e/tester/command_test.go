//go:build unix

package tester

import (
	"slices"
	"testing"
)

func TestParseCommand(t *testing.T) {
	for line, want := range map[string]Command{
		"  java Main\t-i {} ":        {"java", "Main", "-i", "{}"},
		`java -cp "my dir;lib" Main`: {"java", "-cp", "my dir;lib", "Main"},
		`run '' 'a "b"' c\ d`:        {"run", "", `a "b"`, "c d"},
		`say "\"\x" '\' $HOME|*`:     {"say", `"\x`, `\`, "$HOME|*"},
		`x="a b"c`:                   {"x=a bc"},
		`open "quote`:                nil,
		" ":                          nil,
	} {
		if got, err := ParseCommand(line); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s: got %q and %v, want %q", line, got, err, want)
		}
	}
}
