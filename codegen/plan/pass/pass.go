// Package pass runs the named passes that make a plan, for any language.
//
// A language lists its passes in order. A few are required, since no engine could follow
// the plan without them. The others only make a program faster or its Go plainer, and any
// of those may be left out: -O0 leaves out them all.
package pass

import (
	"slices"

	"lpgo/frontend/source"
)

// A Plan is a program between two passes.
type Plan interface {
	// Text returns the plan as `lpgo emit -plan` prints it.
	Text(*source.File) string
	// Check returns an error if the plan breaks a rule that every pass must keep.
	Check() error
}

// A Pass is one step in the making of a plan.
type Pass[P Plan] struct {
	Name     string
	Required bool
	Run      func(P)
}

// Options say how to make a plan. The zero Options run every pass.
type Options struct {
	// Unoptimised leaves out every optional pass. It is -O0.
	Unoptimised bool
	// Skip names optional passes to leave out, so that a test or a benchmark can do without one.
	Skip []string
	// LowThresholds turns every threshold of size or effort down, so that a tiny program takes the paths of a large one.
	LowThresholds bool
	// After, unless it is nil, is called after each pass that runs.
	After func(name string, plan Plan)
}

// O0 makes the plans that all others are compared with.
var O0 = Options{Unoptimised: true}

// Run runs the passes that the options ask for, in order.
func Run[P Plan](plan P, passes []Pass[P], options Options) {
	for _, pass := range passes {
		if !pass.Required && (options.Unoptimised || slices.Contains(options.Skip, pass.Name)) {
			continue
		}
		pass.Run(plan)
		if options.After != nil {
			options.After(pass.Name, plan)
		}
	}
}

// Names returns those of some passes, in order.
func Names[P Plan](passes []Pass[P]) []string {
	names := make([]string, len(passes))
	for i, pass := range passes {
		names[i] = pass.Name
	}
	return names
}
