package smallstep

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// Start returns the first configuration of a program, with its globals declared.
func Start(program *repeat.Program) (c *Config, err *Error) {
	defer catch(&err)
	c = &Config{
		command: then(program.Body, nil),
		envs:    []frame{{}},
		store:   map[location]int64{},
		symbols: map[string]int32{},
	}
	for _, d := range program.Globals {
		c.declare(d)
	}
	for _, proc := range program.Procs {
		c.bind(proc.Decl.Name, denotation{kind: repeat.Procedure, decl: proc.Decl})
	}
	return c, nil
}

// Ended reports whether no command remains.
func (c *Config) Ended() bool { return c.command == nil }

// Step applies the one rule that fits, and returns its name.
func (c *Config) Step() (rule string, err *Error) {
	defer catch(&err)
	rule, c.command = c.step(c.command.head, c.command.rest)
	return rule, nil
}

// step rewrites the command head; rest.
func (c *Config) step(head repeat.Cmd, rest *command) (rule string, remains *command) {
	switch cmd := head.(type) {
	case *repeat.Skip:
		return "Skip", rest

	case *repeat.Assign:
		if element, ok := cmd.Target.(*repeat.Element); ok {
			array, index, value := c.denoted(element.Array, repeat.Array), c.integer(element.Index), c.integer(cmd.Value)
			c.store[cell(array, index, element)] = value
			return "AssignElement", rest
		}
		variable := c.denoted(cmd.Target.(*repeat.Name), repeat.Variable)
		c.store[variable.at] = c.integer(cmd.Value)
		return "Assign", rest

	case *repeat.If:
		if c.boolean(cmd.Arms[0].Cond) {
			return "IfTrue", then(cmd.Arms[0].Then, rest)
		}
		return "IfFalse", then(otherwise(cmd), rest)

	case *repeat.Repeat:
		return "Repeat", then(cmd.Body, then(again{cmd}, rest))

	case again:
		return "Again", then(cmd.Body, then(cmd, rest))

	case *repeat.Block:
		c.push()
		for _, d := range cmd.Decls {
			c.declare(d)
		}
		return "Block", then(cmd.Body, then(leave{cmd.Span}, rest))

	case *repeat.Call:
		proc := c.denoted(cmd.Name, repeat.Procedure).decl.Proc
		remains = then(body(proc), then(leave{proc.Body.Span}, rest))
		if proc.Param.Form == repeat.ValParam {
			value := c.integer(cmd.Arg)
			c.enterCall(cmd)
			c.store[c.declare(proc.Param)] = value
			return "CallVal", remains
		}
		referent := c.referent(cmd.Arg)
		c.enterCall(cmd)
		c.bind(proc.Param.Name, referent)
		return "CallRef", remains

	case leave:
		c.pop()
		return "Leave", rest
	}

	// The head is break, and the rule depends on what follows it.
	if rest == nil {
		return "BreakProgram", nil
	}
	switch rest.head.(type) {
	case again:
		return "BreakLoop", rest.rest
	case leave:
		c.pop()
		return "BreakLeave", then(head, rest.rest)
	}
	return "BreakSkip", then(head, rest.rest)
}

// otherwise returns what follows the first else of a conditional.
func otherwise(c *repeat.If) repeat.Cmd {
	if len(c.Arms) == 1 {
		return c.Else
	}
	return &repeat.If{Arms: c.Arms[1:], Else: c.Else}
}

// body returns the command of a procedure, which is a block only if it declares something.
func body(proc *repeat.Proc) repeat.Cmd {
	if len(proc.Body.Decls) == 0 {
		return proc.Body.Body
	}
	return proc.Body
}

func (c *Config) enterCall(call *repeat.Call) {
	if c.calls == rt.MaxDepth {
		panic(&Error{rt.StackOverflow, call.Span})
	}
	c.push()
	c.calls++
}
