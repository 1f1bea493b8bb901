package interp

import (
	"slices"

	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A repeatCompiler compiles a Repeat program. Each web has one register, which
// a block or a call saves and restores: shallow binding.
type repeatCompiler struct {
	*assembler
	plan      *repeatplan.Plan
	registers []value // by the index of the web
	entries   map[*repeat.Proc]*label
	soFar     *value // the previous segment of the innermost chain

	// A break runs these restores, the last first, and then jumps to exit.
	restores []func()
	exit     *label
}

func compileRepeat(m *machine, program *repeatplan.Plan) []instruction {
	c := &repeatCompiler{assembler: newAssembler(m), plan: program, registers: make([]value, len(program.Webs)), entries: map[*repeat.Proc]*label{}}
	for _, web := range program.Webs {
		if web.Mixed() {
			*bindingIn(c.registerOf(web)) = new(rt.Binding)
		}
	}
	for _, d := range program.Globals {
		c.create(d)
	}
	for _, proc := range program.Procs {
		c.create(proc.Decl)
		c.entries[proc] = new(label)
	}
	c.exit = new(label)
	c.command(program.Body)
	c.mark(c.exit)
	for _, d := range program.Printed {
		c.printGlobal(d)
	}
	c.emit(nowhere, instruction{op: halt})
	for _, proc := range program.Procs {
		c.procedure(proc)
	}
	return c.link()
}

func (c *repeatCompiler) command(cmd repeat.Cmd) {
	switch cmd := cmd.(type) {
	case *repeat.Break:
		c.breakOut()
	case *repeat.Assign:
		c.assignment(cmd)
	case *repeat.Call:
		c.call(cmd)
	case *repeat.Seq:
		for _, each := range cmd.Cmds {
			c.command(each)
		}
	case *repeat.If:
		c.conditional(cmd)
	case *repeat.Block:
		c.block(cmd)
	case *repeat.Repeat:
		c.loop(cmd)
	}
}

func (c *repeatCompiler) breakOut() {
	for _, restore := range slices.Backward(c.restores) {
		restore()
	}
	c.jump(c.exit)
}

func (c *repeatCompiler) block(b *repeat.Block) {
	outside := len(c.restores)
	for _, d := range b.Decls {
		if c.needsSaving(d.Web) {
			c.restores = append(c.restores, c.save(d.Web))
		}
		c.create(d)
	}
	c.command(b.Body)
	for _, restore := range slices.Backward(c.restores[outside:]) {
		restore()
	}
	c.restores = c.restores[:outside]
}

// loop repeats a test that opens the body at its end, so that a turn takes one jump.
func (c *repeatCompiler) loop(cmd *repeat.Repeat) {
	restores, exit := c.restores, c.exit
	c.restores, c.exit = nil, new(label)
	cond, goesOn, body := cmd.AsWhile()
	if cond != nil {
		c.test(cond, !goesOn, c.exit)
	}
	again := c.mark(new(label))
	if c.command(body); cond != nil {
		c.test(cond, goesOn, again)
	} else {
		c.jump(again)
	}
	c.mark(c.exit)
	c.restores, c.exit = restores, exit
}

func (c *repeatCompiler) conditional(cmd *repeat.If) {
	done := new(label)
	_, nothingElse := cmd.Else.(*repeat.Skip)
	for i, arm := range cmd.Arms {
		if _, breaks := arm.Then.(*repeat.Break); breaks && len(c.restores) == 0 {
			c.test(arm.Cond, true, c.exit)
			continue
		}
		if _, skips := arm.Then.(*repeat.Skip); skips {
			c.test(arm.Cond, true, done)
			continue
		}
		next := new(label)
		c.test(arm.Cond, false, next)
		if c.command(arm.Then); i < len(cmd.Arms)-1 || !nothingElse {
			c.jump(done)
		}
		c.mark(next)
	}
	c.command(cmd.Else)
	c.mark(done)
}

func (c *repeatCompiler) assignment(cmd *repeat.Assign) {
	if element, ok := cmd.Target.(*repeat.Element); ok {
		in := c.element(element, arraySet, arraySetScaled)
		in.to = c.integer(cmd.Value, new(value))
		c.emit(element.Span, in)
		return
	}
	name := cmd.Target.(*repeat.Name)
	r := c.registerOf(name.Web)
	if c.storageOf(name.Web) != plain {
		c.emit(nowhere, instruction{op: refSet, a: c.reference(name), to: c.integer(cmd.Value, new(value))})
	} else if from := c.integer(cmd.Value, r); from != r {
		c.emit(nowhere, instruction{op: moveWord, to: r, a: from})
	}
}
