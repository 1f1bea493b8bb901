package repeat

import "slices"

// Private returns the variables that a loop assigns, and that nothing else can
// reach while it runs: no reference, and no procedure that it calls. It gives
// up, and returns none, if those procedures are many.
func (r *Repeat) Private() (webs []*Web) {
	const effort = 2000 // commands
	var procs []*Proc
	commands, seen := 0, map[*Web]bool{}
	follow := func(cmd Cmd) {
		commands++
		if call, ok := cmd.(*Call); ok {
			for _, target := range call.Targets {
				if !slices.Contains(procs, target) && commands < effort {
					procs = append(procs, target)
				}
			}
		}
	}
	eachCommand(r, func(cmd Cmd) {
		follow(cmd)
		if web := assigned(cmd); web != nil && !web.Passed && !seen[web] {
			webs, seen[web] = append(webs, web), true
		}
	})
	reached := map[*Web]bool{}
	for i := 0; i < len(procs) && commands < effort; i++ {
		reached[procs[i].Param.Web] = true
		eachCommand(procs[i].Body, func(cmd Cmd) {
			follow(cmd)
			eachWeb(cmd, func(web *Web) { reached[web] = true })
		})
	}
	return slices.DeleteFunc(webs, func(web *Web) bool { return reached[web] || commands >= effort })
}

// eachWeb calls visit for the variables that a command itself declares or mentions.
func eachWeb(cmd Cmd, visit func(*Web)) {
	var exprs []Expr
	switch c := cmd.(type) {
	case *Assign:
		exprs = []Expr{c.Target, c.Value}
	case *Call:
		exprs = []Expr{c.Arg}
	case *If:
		for _, arm := range c.Arms {
			exprs = append(exprs, arm.Cond)
		}
	case *Block:
		for _, d := range c.Decls {
			visit(d.Web)
		}
	}
	spread(exprs, func(e Expr) []Expr {
		if name, ok := e.(*Name); ok {
			visit(name.Web)
		}
		return parts(e)
	})
}
