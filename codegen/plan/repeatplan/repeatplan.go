// Package repeatplan finds the facts about an analysed Repeat program that only make it run faster, or make its Go plainer.
//
// The first pass makes the safe plan: every read is checked, every web is tracked, every call counts its depth,
// and every declaration saves what it hides. Each later pass is optional, and relies on no other having run:
//
//	lower      lower.go      the call graph, and which procedures a break can leave
//	depth      depth.go      which procedures need not count the depth of calls
//	counters   counters.go   which variable each loop steps
//	written    written.go    which reads are sure to find a value
//	plain      plain.go      which webs need not remember what was written
//	constants  constants.go  which variables only ever hold one number
//	saves      saves.go      which declarations hide nothing that is needed again
//
// An array that is not tracked is a plain Go slice or array, and such a variable a plain integer.
// Every fact errs on the safe side, where the cost is a check at run time.
package repeatplan

import (
	"lpgo/codegen/plan/pass"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// A Plan is a program with its facts.
type Plan struct {
	*repeat.Program
	limits thresholds
	size   int // The number of commands and expressions.

	procs    map[*repeat.Proc]*Proc // The main command is the nil one.
	all      []*Proc                // The main command, then the procedures as they are declared.
	counters map[*repeat.Repeat]*Counter

	unsure      map[*repeat.Name]bool        // The reads that may find no value.
	unsureAtEnd map[*repeat.Web]bool         // The globals that may have a ? in what is printed.
	tracked     map[*repeat.Web]*source.Span // The place is the reason, or nil while every web is tracked.
	constants   map[*repeat.Web]*repeat.IntLit
	unsaved     map[*repeat.Decl]bool
	// emptyArguments holds the calls that may pass by reference a variable or a cell that has no value.
	emptyArguments map[*repeat.Call]bool
}

// Passes lists the passes, in order.
var Passes = []pass.Pass[*Plan]{
	{Name: "lower", Required: true, Run: (*Plan).lower},
	{Name: "depth", Run: (*Plan).findDepths},
	{Name: "counters", Run: (*Plan).findCounters},
	{Name: "written", Run: (*Plan).findWritten},
	{Name: "plain", Run: (*Plan).findPlain},
	{Name: "constants", Run: (*Plan).findConstants},
	{Name: "saves", Run: (*Plan).findSaves},
}

// thresholds keep the cost of the passes linear in the program. Past one, a pass forgets facts, and more is checked or saved.
type thresholds struct {
	// maxWebs bounds the set of webs that a loop or a procedure is known to touch. A larger set stands for all webs.
	// Without it, the sets of a chain of procedures would add up to the square of its length.
	maxWebs int
	// maxRuns bounds the separate runs of written indices that are remembered of one array.
	maxRuns int
	// maxPatches bounds the patches of a state, since each assignment and each read looks through them all.
	// A patch lasts only until its variables change, so this is about how many elements one turn of a loop may write.
	maxPatches int
	// maxNesting bounds the commands that are being walked at once, through calls, so that a long chain does not exhaust Go's stack.
	maxNesting int
	// patience is how often the state on entry to a procedure may weaken before its growing ranges are dropped.
	// It lets a few calls with different arguments keep theirs, and stops a recursion from counting to the end of the integers.
	patience int
	// baseSteps, and stepsPerNode for each command and expression, bound all the work. Past that, every read stays checked.
	baseSteps, stepsPerNode int
	// maxHidden bounds the webs that the pass "saves" follows, to the bits of a word, and maxRounds its rounds through the procedures.
	maxHidden, maxRounds int
}

var (
	usualThresholds = thresholds{maxWebs: 128, maxRuns: 16, maxPatches: 16, maxNesting: 2000, patience: 3, baseSteps: 1_000_000, stepsPerNode: 200, maxHidden: 63, maxRounds: 12}
	lowThresholds   = thresholds{maxWebs: 2, maxRuns: 3, maxPatches: 1, maxNesting: 4, patience: 0, baseSteps: 0, stepsPerNode: 2, maxHidden: 2, maxRounds: 2}
)

// Make returns the plan of a program that has been analysed.
func Make(program *repeat.Program, options pass.Options) *Plan {
	p := &Plan{Program: program, limits: usualThresholds}
	if options.LowThresholds {
		p.limits = lowThresholds
	}
	pass.Run(p, Passes, options)
	return p
}

// Proc returns the facts about a procedure, or for nil about the main command.
func (p *Plan) Proc(proc *repeat.Proc) *Proc { return p.procs[proc] }

// Counter returns that of a loop, or nil.
func (p *Plan) Counter(loop *repeat.Repeat) *Counter { return p.counters[loop] }

// IsUnsure reports whether a read of a variable or an array may find no value.
func (p *Plan) IsUnsure(name *repeat.Name) bool { return p.unsure[name] }

// IsTracked reports whether a web has to remember whether it, or each element, was written.
func (p *Plan) IsTracked(web *repeat.Web) bool {
	_, tracked := p.tracked[web]
	return tracked
}

// Saves reports whether a declaration must give its web back the outer meaning when its scope ends.
func (p *Plan) Saves(d *repeat.Decl) bool { return !d.Web.Static() && !p.unsaved[d] }

// Constant returns the one number that a variable is ever given, if that is sure to be there for each read; or nil.
func (p *Plan) Constant(web *repeat.Web) *repeat.IntLit { return p.constants[web] }
