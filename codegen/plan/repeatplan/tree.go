// This file holds the walks of the tree that several passes share.

package repeatplan

import "lpgo/frontend/repeat"

// eachCommand calls visit for every command of the program.
func (p *Plan) eachCommand(visit func(repeat.Cmd)) {
	for _, proc := range p.all {
		repeat.EachCommand(proc.body, visit)
	}
}

// eachExpression calls visit for every expression of a command, but not for those of the commands inside it.
func eachExpression(cmd repeat.Cmd, visit func(repeat.Expr)) {
	switch c := cmd.(type) {
	case *repeat.Assign:
		eachPart(c.Target, visit)
		eachPart(c.Value, visit)
	case *repeat.Call:
		eachPart(c.Arg, visit)
	case *repeat.If:
		for _, arm := range c.Arms {
			eachPart(arm.Cond, visit)
		}
	}
}

// EachName calls visit for every name that a command uses, but not for those of the commands inside it.
func EachName(cmd repeat.Cmd, visit func(*repeat.Name)) {
	if call, ok := cmd.(*repeat.Call); ok {
		visit(call.Name)
	}
	eachExpression(cmd, func(e repeat.Expr) {
		if name := nameIn(e); name != nil {
			visit(name)
		}
	})
}

// eachPart calls visit for an expression and all that are in it.
func eachPart(e repeat.Expr, visit func(repeat.Expr)) {
	visit(e)
	if element, ok := e.(*repeat.Element); ok {
		eachPart(element.Index, visit)
		return
	}
	for _, part := range repeat.Parts(e) {
		eachPart(part, visit)
	}
}

// eachAlias calls visit for each web that may be passed, whole or by a cell, to a ref parameter. It says whether that is one location, with a value.
func (p *Plan) eachAlias(visit func(arg, param *repeat.Web, hasValue bool)) {
	for _, proc := range p.all {
		for _, call := range proc.calls {
			for _, target := range call.Targets {
				if name := nameIn(call.Arg); name != nil && target.Param.Form == repeat.RefParam {
					param := target.Param.Web
					visit(name.Web, param, param.Kinds == repeat.Variable && !name.Web.Mixed() && !p.emptyArguments[call])
				}
			}
		}
	}
}

// nameIn returns the variable or the array that an expression stands for, or is an element of; or nil.
func nameIn(e repeat.Expr) *repeat.Name {
	if element, ok := e.(*repeat.Element); ok {
		return element.Array
	}
	name, _ := e.(*repeat.Name)
	return name
}

// isVariable reports whether an expression is just the name of a web.
func isVariable(e repeat.Expr, web *repeat.Web) bool {
	name, ok := e.(*repeat.Name)
	return ok && name.Web == web
}

// assignedVariable returns a command as an assignment to a variable, with that variable; or nils.
func assignedVariable(cmd repeat.Cmd) (*repeat.Assign, *repeat.Web) {
	if assignment, ok := cmd.(*repeat.Assign); ok {
		if name, ok := assignment.Target.(*repeat.Name); ok {
			return assignment, name.Web
		}
	}
	return nil, nil
}
