package playground

import (
	"context"
	"errors"
	"io"
	"time"

	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/rt"
)

var errFlood = errors.New("the playground shows at most 1 MiB of output; the lpgo command has no such limit")

// Run interprets a program, and returns the report of its error, if it has one.
func Run(r Request, to io.Writer) string {
	typing := frontend.Checked
	if r.Unchecked {
		typing = frontend.Unchecked
	}
	program, invalid := r.load(typing)
	if invalid != nil {
		return invalid.Explained(byMenu).Report()
	}
	out := rt.NewOutput(&capped{to, 1 << 20}, false)
	err := interp.Run(&chores{Context: context.Background(), out: out}, program, pass.Options{}, out)
	switch fault, inProgram := errors.AsType[*frontend.Error](err); {
	case err == nil:
		return ""
	case errors.Is(err, errFlood):
		return "Stopped: " + errFlood.Error() + "\n"
	case !inProgram:
		return err.Error() + "\n"
	case fault.Message == string(rt.OutOfMemory):
		fault.Help = "the playground's limit is 512 MiB; the lpgo command may use most of the machine's memory"
		fallthrough
	default:
		return fault.Report()
	}
}

// chores does, when the interpreter asks whether to stop, what other goroutines
// do in the command. In WebAssembly those get no turn while a program runs.
type chores struct {
	context.Context
	out  *rt.Output
	done time.Time
}

func (c *chores) Err() error {
	if time.Since(c.done) < 30*time.Millisecond {
		return nil
	}
	c.done = time.Now()
	rt.FailNextCheck()
	return c.out.SendLines()
}

type capped struct {
	to   io.Writer
	room int
}

func (c *capped) Write(data []byte) (int, error) {
	if c.room -= len(data); c.room < 0 {
		return 0, errFlood
	}
	return c.to.Write(data)
}
