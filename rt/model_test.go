package rt

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// The property tests keep a few variables, each holding a collection beside a
// plain model that is copied at every step. They follow the ownership rule as
// generated code does, and check every variable after every step: an update in
// place that another variable can see shows as a difference from the model.

type variable[Value, Model any] struct {
	value Value
	model Model
}

type variables[Value interface{ Share() Value }, Model any] struct {
	all   [4]variable[Value, Model]
	fresh func() variable[Value, Model]
}

func newVariables[Value interface{ Share() Value }, Model any](fresh func() variable[Value, Model]) *variables[Value, Model] {
	vs := &variables[Value, Model]{fresh: fresh}
	for i := range vs.all {
		vs.all[i] = fresh()
	}
	return vs
}

func (vs *variables[Value, Model]) any(t *rapid.T) *variable[Value, Model] {
	return &vs.all[rapid.IntRange(0, len(vs.all)-1).Draw(t, "variable")]
}

// operand either copies a variable, or moves its value out.
func (vs *variables[Value, Model]) operand(t *rapid.T) (Value, Model) {
	from := vs.any(t)
	taken := *from
	if rapid.Bool().Draw(t, "copy") {
		return taken.value.Share(), taken.model
	}
	*from = vs.fresh()
	return taken.value, taken.model
}

func (vs *variables[Value, Model]) store(t *rapid.T, value Value, model Model) {
	*vs.any(t) = variable[Value, Model]{value, model}
}

func printed[T any](value T) string {
	var text strings.Builder
	out := NewOutput(&text, false)
	Write(out, value)
	if err := out.Flush(); err != nil {
		panic(err)
	}
	return text.String()
}

func wantFault(t *testing.T, message string, operation func()) {
	t.Helper()
	defer func() {
		t.Helper()
		if fault, _ := recover().(Fault); fault == nil || fault.Message() != message {
			t.Errorf("got fault %v, want %q", fault, message)
		}
	}()
	operation()
}
