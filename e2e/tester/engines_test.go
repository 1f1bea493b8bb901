package tester

import (
	"testing"

	"lpgo/codegen/plan/pass"
)

func TestO0IsTheReferenceUnlessItLacksTimeOrMemory(t *testing.T) {
	optimised := Result{Output: "optimised"}
	for plain, counts := range map[Result]bool{
		{Output: "plain"}: true,
		{Failed: true, Error: "Dynamic error: Stack overflow"}: true,
		{Failed: true, Runaway: Flood}:                         true,
		{Failed: true, Runaway: Hang}:                          false,
		{Failed: true, Error: "Dynamic error: Out of memory"}:  false,
	} {
		got := plainest(func(options pass.Options) Result {
			if options.Unoptimised {
				return plain
			}
			return optimised
		})
		if counts && got != plain || !counts && got != optimised {
			t.Errorf("if -O0 gives %+v, the reference is %+v", plain, got)
		}
	}
}
