// This file is the pass "lower". It builds the call graph, decides which procedures a break can leave,
// and takes the safe answer to every other question. In
//
//	proc stop(val n) { break }  proc ask(val n) { stop(n) }  proc spin(val n) { repeat ask(n) forever }
//
// a break can leave stop and ask, but not spin.

package repeatplan

import (
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// A Proc is the facts about a procedure, or about the main command.
type Proc struct {
	MayBreak   bool // A break can leave it.
	MayRecurse bool // It, or a procedure that it calls, may call itself.
	// Depth is that of every call of it, which is 0 for the main command. It is Counted if only the run can tell, and that matters.
	Depth int

	index            int // In Plan.all.
	body             repeat.Cmd
	calls            []*repeat.Call
	callers, callees []*Proc // They have an entry for each call.
}

func (p *Plan) lower() {
	p.all = []*Proc{{body: p.Body}}
	p.procs = map[*repeat.Proc]*Proc{nil: p.all[0]}
	for _, decl := range p.Procs {
		p.procs[decl] = &Proc{MayRecurse: true, Depth: Counted, index: len(p.all), body: decl.Body}
		p.all = append(p.all, p.procs[decl])
	}
	for _, proc := range p.all {
		p.linkCalls(proc)
	}
	p.findBreaks()
	p.checkEverything()
}

func (p *Plan) linkCalls(proc *Proc) {
	repeat.EachCommand(proc.body, func(cmd repeat.Cmd) {
		if call, ok := cmd.(*repeat.Call); ok {
			proc.calls = append(proc.calls, call)
			for _, target := range call.Targets {
				callee := p.procs[target]
				proc.callees, callee.callers = append(proc.callees, callee), append(callee.callers, proc)
			}
		}
	})
}

func (p *Plan) findBreaks() {
	var breaking []*Proc
	passOn := make([][]*Proc, len(p.all)) // For each procedure, those that call it outside any loop.
	for _, proc := range p.all[1:] {
		eachOutsideLoops(proc.body, func(cmd repeat.Cmd) {
			switch c := cmd.(type) {
			case *repeat.Break:
				breaking = append(breaking, proc)
			case *repeat.Call:
				for _, target := range c.Targets {
					callee := p.procs[target].index
					passOn[callee] = append(passOn[callee], proc)
				}
			}
		})
	}
	repeat.Spread(breaking, func(proc *Proc) []*Proc {
		if proc.MayBreak {
			return nil
		}
		proc.MayBreak = true
		return passOn[proc.index]
	})
}

// eachOutsideLoops calls visit for the commands in cmd that no loop of it holds. It visits a loop itself, but not its body.
func eachOutsideLoops(cmd repeat.Cmd, visit func(repeat.Cmd)) {
	switch visit(cmd); c := cmd.(type) {
	case *repeat.Seq:
		for _, each := range c.Cmds {
			eachOutsideLoops(each, visit)
		}
	case *repeat.If:
		for _, arm := range c.Arms {
			eachOutsideLoops(arm.Then, visit)
		}
		eachOutsideLoops(c.Else, visit)
	case *repeat.Block:
		eachOutsideLoops(c.Body, visit)
	}
}

// checkEverything makes every read and every argument unsure, and tracks every web.
func (p *Plan) checkEverything() {
	p.unsure, p.unsureAtEnd, p.tracked = map[*repeat.Name]bool{}, map[*repeat.Web]bool{}, make(map[*repeat.Web]*source.Span, len(p.Webs))
	p.emptyArguments = map[*repeat.Call]bool{}
	p.eachCommand(func(cmd repeat.Cmd) {
		p.size++
		if call, ok := cmd.(*repeat.Call); ok {
			p.emptyArguments[call] = true
		}
		eachExpression(cmd, func(e repeat.Expr) {
			p.size++
			assignment, assigns := cmd.(*repeat.Assign)
			if name := nameIn(e); name != nil && !(assigns && e == assignment.Target) {
				p.unsure[name] = true
			}
		})
	})
	for _, d := range p.Printed {
		p.unsureAtEnd[d.Web] = true
	}
	for _, web := range p.Webs {
		p.tracked[web] = nil
	}
}
