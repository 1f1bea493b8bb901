package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// chooseArrays makes Go arrays of the classes of small dictionaries whose keys never change. In
//
//	var count = [0:0][1:0][2:0]; count = count[g:count[g] + 1]
//
// the update adds no key, since it has just looked g up. The interpreter would allocate each array, so it keeps its tables.
func (p *Plan) chooseArrays() {
	if p.engine != Compiler {
		return
	}
	c, cells := p.takeCensus(), map[*Shape]int64{}
	// choose returns how many integers and booleans the array of a class holds, or 0 if it is none.
	var choose func(class *Shape) int64
	choose = func(class *Shape) int64 {
		if _, isChosen := cells[class]; isChosen || class.kind != lpo.DictKind || class.form != Table || !c.hasFixedKeys(class) {
			return cells[class]
		}
		literal := c.literals[class][0]
		each := int64(literal.Type.Elem.Parts+1) / 2
		if !literal.Type.Elem.Flat {
			each = choose(class.Part(0).root())
		}
		keys, _ := literalKeys(literal)
		if all := each * int64(keys.most); 0 < all && all <= p.limits.maxArrayCells {
			class.form, class.keys, cells[class] = Array, keys.within, all
		}
		return cells[class]
	}
	for _, class := range p.classes {
		choose(class)
	}
	p.eachExpr(func(e *Expr) {
		if (e.Op == Get || e.Op == Set) && e.Args[0].Shape.Form() == Array {
			e.Fits = e.Op == Set || c.isKnown[e] || e.Args[0].Shape.Keys().Covers(c.rangeOf(e.Args[1]))
		}
	})
}

// hasFixedKeys reports whether all the dictionaries of a class have the same keys, which count up.
// An array does not know its keys, so only a whole one can be printed.
func (c *census) hasFixedKeys(class *Shape) bool {
	literals := c.literals[class]
	if literals == nil || c.shrinks[class] || class.isPrintedIn {
		return false
	}
	keys, isLiteral := literalKeys(literals[0])
	return isLiteral && keys.most == widthOf(keys.within) &&
		!slices.ContainsFunc(literals, func(e *Expr) bool { other, _ := literalKeys(e); return other != keys }) &&
		!slices.ContainsFunc(c.additions[class], func(a addition) bool { return !keys.within.Covers(c.rangeOf(a.key)) })
}

// ChecksArray reports whether e looks up a key that its array may lack.
func (e *Expr) ChecksArray() bool { return e.Op == Get && e.Args[0].Shape.Form() == Array && !e.Fits }

// OldEntry returns the look-up from which a Set's value starts, if that is of the entry that it replaces; or nil.
// That is d[k] in d[k:d[k] + 1] and in d[k:d[k][0:1]].
func (e *Expr) OldEntry() *Expr {
	if e.Op != Set || len(e.Args[2].Args) == 0 {
		return nil
	}
	old, key := e.Args[2].Args[0], e.Args[1]
	if old.Op != Get || old.Shared || !same(old.Args[0], e.Args[0]) {
		return nil
	}
	isNamed := key.Op == Read && key.version != nil && key.version.made != nil && same(key.version.made, old.Args[1])
	if isNamed || same(key, old.Args[1]) || agree(key, old.Args[1]) && pure(old.Args[1]) {
		return old
	}
	return nil
}
