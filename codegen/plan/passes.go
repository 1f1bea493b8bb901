package plan

import (
	"lpgo/codegen/plan/pass"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// Passes lists the passes, in order. With only the required ones, every collection is
// persistent, every check is kept, and every value that gets a second holder is shared.
var Passes = []pass.Pass[*Plan]{
	{Name: "lower", Required: true, Run: (*Plan).lower},
	{Name: "idioms", Run: versioned((*Plan).recogniseIdioms)},
	{Name: "walks", Run: versioned((*Plan).walkInStep)},
	{Name: "pairs", Run: versioned((*Plan).splitPairs)},
	{Name: "gather", Run: versioned((*Plan).gatherInLoops)},
	{Name: "reorder", Run: versioned((*Plan).readFirst)},
	{Name: "share", Required: true, Run: func(p *Plan) { p.findClasses(); p.shareAll() }},
	{Name: "ranges", Run: versioned((*Plan).countKnownKeys)},
	{Name: "frames", Run: versioned((*Plan).findFrames)},
	{Name: "forms", Run: versioned((*Plan).chooseForms)},
	{Name: "scalars", Run: versioned((*Plan).splitArrays)},
	{Name: "moves", Run: versioned((*Plan).findMoves)},
	{Name: "recycle", Run: versioned((*Plan).recycle)},
	{Name: "room", Run: versioned((*Plan).makeRoom)},
	{Name: "constants", Run: versioned((*Plan).findConstants)},
	{Name: "count", Run: versioned((*Plan).countLoops)},
}

// versioned returns a pass that finds the versions up to date, and leaves them so.
// A plan with no optional pass has none, and so knows nothing of any variable's value.
func versioned(run func(*Plan)) func(*Plan) {
	return func(p *Plan) {
		p.findVersions()
		run(p)
		p.findVersions()
	}
}

// Make returns the plan of a program whose types have been checked or inferred.
func Make(program *lpo.Program, engine Engine, options pass.Options) *Plan {
	limits := usualLimits
	if options.LowThresholds {
		limits = lowLimits
	}
	p := &Plan{program: program, engine: engine, limits: limits}
	pass.Run(p, Passes, options)
	// The interpreter allocates each array, so it gains only from those that become variables.
	if engine == Interpreter && p.makesArraysInLoops() {
		limits.maxArrayLen = 0
		p = &Plan{program: program, engine: engine, limits: limits}
		pass.Run(p, Passes, options)
	}
	return p
}

// limits are the thresholds that decide which form a collection takes.
type limits struct {
	// A vector of at most so many elements is a Go array, which is quicker to copy than a slice is to allocate.
	maxArrayLen int32
	// So is a dictionary with a frame, if it holds at most so many integers and booleans.
	maxArrayCells int64
	// Copying so many elements takes about as long as one update of a persistent list or vector that is shared.
	cheapSize int64
	// A persistent dictionary or set is slower still, so a plain one is worth copying up to this size.
	cheapTable int64
	// Adding two slices of so many elements takes about as long as adding two persistent vectors of a few.
	cheapSum int64
	// Going through so many elements of vectors takes about ten milliseconds. A program may do that in all, outside its loops, with nothing to pay for it.
	cheapOnce int64
	// So many elements are copied in about the time of one turn of a loop.
	copiedPerTurn float64
	// The ownership analysis follows at most so many links at once. A program that people write has a few dozen.
	maxLinks int
	// It also stops following any after about so many comparisons of links, which take a few tenths of a second.
	maxEffort int
}

var (
	usualLimits = limits{maxArrayLen: rt.MaxArray, maxArrayCells: 32, cheapSize: 256, cheapTable: 1024, cheapSum: 2048, cheapOnce: 1 << 24, copiedPerTurn: 64, maxLinks: 512, maxEffort: 200_000_000}
	lowLimits   = limits{maxArrayLen: 2, maxArrayCells: 4, cheapSize: 3, cheapTable: 3, cheapSum: 3, cheapOnce: 32, copiedPerTurn: 1, maxLinks: 24, maxEffort: 10_000}
)
