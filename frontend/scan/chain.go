package scan

import "lpgo/frontend/source"

// segmentLength is the most operators that one segment of a chain holds.
const segmentLength = 64

// A Chain builds a left-associative chain such as 1+1+…, whose length has no
// limit. As one tree it would be as deep as it is long, and overflow the stack
// of every pass. So a long chain is cut into segments: each after the first
// starts from a leaf that stands for the value so far, and passes go through
// the segments in a loop.
type Chain[Expr any] struct {
	SoFar func(source.Span) Expr
	Join  func(segments []Expr, whole source.Span) Expr
}

// Parse extends first, which began at start, for as long as more holds. Each
// call of link parses one operator and what follows it.
func (chain Chain[Expr]) Parse(c *Cursor, start Token, first Expr, more func() bool, link func(left Expr) Expr) Expr {
	var segments []Expr
	left := first
	for links := 0; more(); links++ {
		if links > 0 && links%segmentLength == 0 {
			segments = append(segments, left)
			left = chain.SoFar(c.Since(start))
		}
		left = link(left)
	}
	if segments == nil {
		return left
	}
	return chain.Join(append(segments, left), c.Since(start))
}
