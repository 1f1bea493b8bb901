package tester

import (
	"strings"
	"testing"

	"lpgo/frontend"
)

func TestFuzzFindsAWrongPrecedenceThatAllEnginesShare(t *testing.T) {
	levels := frontend.Sets.Dialect.Infix
	swap := func() { levels[1], levels[2] = levels[2], levels[1] }
	swap()
	defer swap()
	var said string
	f := Fuzzer{Language: frontend.Sets}
	err := f.Run(t.Context(), func(found *Finding) { said += found.Text() + found.Report() })
	if err != nil || !strings.HasPrefix(said, "print 1 && 2 == 3\nlpgo's parser gives another tree") {
		t.Errorf("%v: %s", err, said)
	}
}
