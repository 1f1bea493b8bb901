// Package smallstep is the small-step semantics of Repeat: a step function on
// configurations (command, environment stack, store), with one case per rule.
// docs/repeat.md sets the rules out.
//
// It looks names up as it runs and uses none of the analysis in package
// repeat, so it is an independent check on the interpreter and the compiler.
package smallstep

import (
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Config is the state of a run between two steps.
type Config struct {
	command *command // nil when the run has ended
	envs    []frame  // the innermost last
	store   map[location]int64
	free    location // the first that is not in use
	calls   rt.Depth
	symbols map[string]int32 // a number for each name, as the key of an environment
}

// A command is c1; c2; …, as a list. Sequences are flattened into it, so a
// step works on its head and never has to search for the next thing to do.
type command struct {
	head repeat.Cmd
	rest *command
}

// Two commands arise only during a run.
type (
	// leave ends a block or a call.
	leave struct{ source.Span }
	// again follows the body of a running loop, and is what a break looks for.
	again struct{ *repeat.Repeat }
)

// then returns the command first; rest.
func then(first repeat.Cmd, rest *command) *command {
	seq, ok := first.(*repeat.Seq)
	if !ok {
		return &command{first, rest}
	}
	for i := len(seq.Cmds) - 1; i >= 0; i-- {
		rest = then(seq.Cmds[i], rest)
	}
	return rest
}

type location int64

// A denotation is what a name stands for.
type denotation struct {
	name string // under which it is bound
	kind repeat.Kinds
	at   location     // of a variable, or of an array's first element
	decl *repeat.Decl // of an array or a procedure
}

// A frame is an environment, with what to give back on leaving it.
type frame struct {
	env   rt.Dict[denotation]
	free  location
	calls rt.Depth
}

func (c *Config) top() *frame { return &c.envs[len(c.envs)-1] }

// push starts an environment that extends the current one: scope is dynamic.
func (c *Config) push() { c.envs = append(c.envs, frame{c.top().env.Share(), c.free, c.calls}) }

// pop drops the current environment, and the locations that it allocated.
func (c *Config) pop() {
	left := c.top()
	if int(c.free-left.free) > len(c.store) {
		for at := range c.store {
			if at >= left.free {
				delete(c.store, at)
			}
		}
	} else {
		for at := left.free; at < c.free; at++ {
			delete(c.store, at)
		}
	}
	c.free, c.calls, c.envs = left.free, left.calls, c.envs[:len(c.envs)-1]
}

func (c *Config) bind(name string, d denotation) {
	if _, known := c.symbols[name]; !known {
		c.symbols[name] = int32(len(c.symbols))
	}
	d.name = name
	c.top().env = c.top().env.With(c.symbols[name], d)
}

func (c *Config) lookUp(name string) (denotation, bool) {
	symbol, known := c.symbols[name]
	if env := c.top().env; known && env.Has(symbol) {
		return env.Get(symbol), true
	}
	return denotation{}, false
}

// declare binds a variable, an array or a val parameter to fresh locations.
func (c *Config) declare(d *repeat.Decl) location {
	first := c.free
	if d.Form != repeat.ArrayDecl {
		c.bind(d.Name, denotation{kind: repeat.Variable, at: first})
		c.free++
		return first
	}
	if d.Size > rt.MaxElements {
		panic(&Error{rt.TooManyElements, d.Span})
	}
	c.bind(d.Name, denotation{kind: repeat.Array, at: first, decl: d})
	c.free += location(d.Size)
	return first
}

// An Error is a configuration to which no rule applies.
type Error struct {
	Fault rt.Fault
	At    source.Span
}

func catch(result **Error) {
	switch failure := recover().(type) {
	case nil:
	case *Error:
		*result = failure
	default:
		panic(failure)
	}
}
