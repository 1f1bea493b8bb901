// This file is the pass "constants". It decides which variables can be Go constants: those with one
// assignment, of a number, that is sure to come before each read. In
//
//	int n; int twice; proc double(val k) { twice := n + n }  n := 500; double(0)
//
// n is the constant 500.

package repeatplan

import "lpgo/frontend/repeat"

func (p *Plan) findConstants() {
	p.constants = map[*repeat.Web]*repeat.IntLit{}
	assigned := map[*repeat.Web]bool{}
	p.eachCommand(func(cmd repeat.Cmd) {
		assignment, web := assignedVariable(cmd)
		if assignment == nil {
			return
		}
		number, isNumber := assignment.Value.(*repeat.IntLit)
		if isNumber && !assigned[web] && web.Static() && web.Kinds == repeat.Variable && !web.Passed && !p.IsTracked(web) {
			p.constants[web] = number
		} else {
			delete(p.constants, web)
		}
		assigned[web] = true
	})
}
