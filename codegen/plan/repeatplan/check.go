// This file checks the rules on which both engines rely, and which every pass must keep.

package repeatplan

import (
	"errors"
	"fmt"

	"lpgo/frontend/repeat"
)

// Check returns an error for each rule that the plan breaks.
func (p *Plan) Check() error {
	c := &checker{Plan: p}
	c.checkTracking()
	for _, proc := range p.all {
		c.checkCalls(proc)
	}
	p.eachCommand(c.checkCommand)
	return errors.Join(c.broken...)
}

type checker struct {
	*Plan
	broken []error
}

func (c *checker) require(holds bool, format, name string) {
	if !holds {
		c.broken = append(c.broken, fmt.Errorf(format, name))
	}
}

func (c *checker) checkTracking() {
	for name := range c.unsure {
		c.require(c.IsTracked(name.Web), "a read of %s is checked, but it is not tracked", name.Text)
	}
	for _, web := range c.Webs {
		c.require(c.IsTracked(web) || !c.unsureAtEnd[web], "%s may be printed with a ?, but is not tracked", web.Name)
		c.require(c.IsTracked(web) || !web.Mixed(), "only the run can tell what %s is, but it is not tracked", web.Name)
		c.require(c.Constant(web) == nil || !c.IsTracked(web) && !isAliased(web), "%s is a constant, but needs a location", web.Name)
	}
	c.eachAlias(func(arg, param *repeat.Web, hasValue bool) {
		c.require(c.IsTracked(arg) == c.IsTracked(param) || c.IsTracked(arg) && hasValue, "%s is not tracked like the parameter that refers to it", arg.Name)
	})
}

// checkCalls holds known depths to rise along each call, which also shows that no cycle has one.
func (c *checker) checkCalls(caller *Proc) {
	for _, call := range caller.calls {
		for _, target := range call.Targets {
			callee, name := c.procs[target], target.Decl.Name
			c.require(caller.MayRecurse || !callee.MayRecurse || caller.index == 0, "%s may recurse, but its caller may not", name)
			if callee.Depth != Counted {
				c.require(caller.Depth != Counted && caller.Depth < callee.Depth, "%s may run deeper than the plan says", name)
				c.require(!callee.MayRecurse || caller.Depth+1 == callee.Depth, "%s leads to a recursion from more than one depth", name)
			}
		}
	}
	eachOutsideLoops(caller.body, func(cmd repeat.Cmd) {
		if call, ok := cmd.(*repeat.Call); ok && caller.index > 0 {
			for _, target := range call.Targets {
				c.require(caller.MayBreak || !c.procs[target].MayBreak, "a break can leave %s, but not its caller", target.Decl.Name)
			}
		}
	})
}

func (c *checker) checkCommand(cmd repeat.Cmd) {
	if assignment, web := assignedVariable(cmd); c.Constant(web) != nil {
		c.require(assignment.Value == c.Constant(web), "%s is a constant, but has another assignment", web.Name)
	}
	if loop, ok := cmd.(*repeat.Repeat); ok && c.Counter(loop) != nil {
		counter := c.Counter(loop)
		test, _, body := loop.AsWhile()
		whole := len(appendFlattened(nil, body)) == len(counter.Body)+1
		c.require(test != nil && whole && isVariable(counter.Step.Target, counter.Web), "the loop of the counter %s is not a test, a body and a step", counter.Web.Name)
	}
}
