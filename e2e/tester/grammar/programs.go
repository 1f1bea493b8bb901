package grammar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// programs returns the shortest program for each way to nest so many productions, the shortest first.
// At depth 2 each operator stands in each operand of every other, with no brackets if it needs none.
func (g *grammar) programs(depth int) []string {
	d := &deriver{g, map[string][]string{}}
	d.findShortest()
	var programs []string
	for symbol, around := range d.contexts() {
		for _, tokens := range d.derive(symbol, depth) {
			programs = append(programs, spell(slices.Concat(around.before, tokens, around.after)))
		}
	}
	slices.SortFunc(programs, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	return slices.Compact(programs)
}

type deriver struct {
	*grammar
	shortest map[string][]string // the fewest tokens that each symbol stands for
}

func (d *deriver) findShortest() {
	isUnknown := func(part string) bool {
		_, known := d.shortest[part]
		return !known && !d.isToken(part)
	}
	for range d.symbols { // each round settles at least one more
		for _, symbol := range d.symbols {
			for _, p := range d.productions[symbol] {
				if tokens := d.fill(p.parts); !slices.ContainsFunc(p.parts, isUnknown) && (isUnknown(symbol) || len(tokens) < len(d.shortest[symbol])) {
					d.shortest[symbol] = tokens
				}
			}
		}
	}
}

// fill returns the fewest tokens that some parts stand for.
func (d *deriver) fill(parts []string) (tokens []string) {
	for _, part := range parts {
		if d.isToken(part) {
			tokens = append(tokens, part)
		} else {
			tokens = append(tokens, d.shortest[part]...)
		}
	}
	return tokens
}

// A context is the tokens of a program on each side of a symbol.
type context struct{ before, after []string }

func (c context) size() int { return len(c.before) + len(c.after) }

// contexts returns the smallest for each symbol.
func (d *deriver) contexts() map[string]context {
	smallest := map[string]context{d.symbols[0]: {}}
	for queue := []string{d.symbols[0]}; len(queue) > 0; queue = queue[1:] {
		outer := smallest[queue[0]]
		for _, p := range d.productions[queue[0]] {
			for i, part := range p.parts {
				inner := context{slices.Concat(outer.before, d.fill(p.parts[:i])), slices.Concat(d.fill(p.parts[i+1:]), outer.after)}
				if old, known := smallest[part]; !d.isToken(part) && (!known || inner.size() < old.size()) {
					smallest[part], queue = inner, append(queue, part)
				}
			}
		}
	}
	return smallest
}

// derive returns the tokens of each production of a symbol, with those of one level less in each of its parts in turn.
// A production that only names another symbol is not a level.
func (d *deriver) derive(symbol string, depth int) (all [][]string) {
	if depth == 0 {
		return nil
	}
	for _, p := range d.productions[symbol] {
		all = append(all, d.fill(p.parts))
		left := depth - 1
		if len(p.parts) == 1 {
			left = depth
		}
		for i, part := range p.parts {
			for _, inner := range d.derive(part, left) {
				all = append(all, slices.Concat(d.fill(p.parts[:i]), inner, d.fill(p.parts[i+1:])))
			}
		}
	}
	return all
}

// spell makes all names and numbers differ, so that a tree shows where each has gone.
func spell(tokens []string) string {
	words, count := make([]string, len(tokens)), 0
	for i, token := range tokens {
		words[i] = spelling(token)
		if prefix, varies := map[string]string{anyName: "x", anyNumber: ""}[token]; varies {
			count++
			words[i] = prefix + strconv.Itoa(count)
		}
	}
	return strings.Join(words, " ")
}
