// Package programs makes small random programs that only alias, nest, update and walk a few collections.
//
// Each update stores a fresh number, so a write that goes astray shows. Each program has its own taste in
// features, and leaves out some altogether: that is swarm testing, which finds what a uniform mix drowns.
package programs

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
)

// Small returns the program of a seed.
func (d *Dialect) Small(seed uint64) string { return d.generate(seed, 0) }

// Scaled returns a program whose collections and loops grow with a size, which is a power of two from 16 up.
// Each statement starts on the same line at every size.
func (d *Dialect) Scaled(seed uint64, size int) string { return d.generate(seed, size) }

// Join returns a program that runs others in turn, each in a scope of its own, and prints a separator after each.
func Join(texts []string, separator int) string {
	blocks := make([]string, len(texts))
	for i, text := range texts {
		blocks[i] = fmt.Sprintf("if (true) {\n%s\n} else { print 0 };\nprint %d", text, separator)
	}
	return strings.Join(blocks, ";\n")
}

// declaration leaves out the named bound of a loop, such as n4. A counter would never equal one of another kind.
var declaration = regexp.MustCompile(`(?m)^var (n|[^n]\w*) = .*;$`)

// IllTyped adds a slip after one declaration of a small program, so that only -ntc is likely to run it.
// No slip lets a loop run longer or a collection grow faster.
func IllTyped(text string, seed uint64) string {
	random, found := rand.New(rand.NewPCG(seed, 0)), declaration.FindAllStringSubmatchIndex(text, -1)
	if found == nil {
		return text
	}
	at := found[random.IntN(len(found))]
	slips := []string{
		"var $ = $;", "$ = true;", "$ = missing;", "print !$;",
		"if (1 == 2) { $ = true } else { $ = $ };", "if (1 == 2) { $ = true } else { $ = $ };", "if (1 == 2) { var $ = $; var $ = $ } else { $ = $ };",
	}
	return text[:at[1]] + strings.ReplaceAll(slips[random.IntN(len(slips))], "$", text[at[2]:at[3]]) + text[at[1]:]
}

type generator struct {
	*Dialect
	random  *rand.Rand
	size    int // of a scaled program, or 0
	width   int // of the collections that do not grow with the size
	tastes  map[string][]int
	scope   []variable
	budget  int // statements still to make
	names   int
	numbers int    // the last fresh one
	loops   int    // around the statement being made
	walked  string // the text of what the innermost of them goes through, and of where that came from
	length  string // how the program writes the dimension of its vectors
	keys    spacing
	risky   bool // it may use the rules that often fail
}

func (d *Dialect) generate(seed uint64, size int) string {
	g := &generator{Dialect: d, random: rand.New(rand.NewPCG(seed, 1)), size: size, tastes: map[string][]int{}, numbers: 10}
	g.width, g.risky = d.widths[g.random.IntN(len(d.widths))], g.oneIn(5) && size == 0
	if g.keys = (spacing{0, 1}); d.keyed || d.forLoop == "" {
		g.keys = choose(g, "spacing", spacings)
	}
	return strings.Join(g.program(), ";\n")
}

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

func (g *generator) fresh() string {
	g.numbers++
	return strconv.Itoa(g.numbers)
}

// An option is one way to go on, with its usual weight.
type option[T any] struct {
	weight int
	value  T
}

// choose draws an option. A program scales the weights of a named choice by its taste, the first time that it meets it.
func choose[T any](g *generator, choice string, options []option[T]) T {
	totals := g.tastes[choice]
	if totals == nil {
		total := 0
		totals = make([]int, len(options))
		for i, each := range options {
			total += each.weight * [...]int{0, 0, 1, 1, 1, 1, 2, 4}[g.random.IntN(8)]
			totals[i] = total
		}
		g.tastes[choice] = totals
	}
	drawn := g.random.IntN(max(1, totals[len(totals)-1]))
	for i, total := range totals {
		if drawn < total {
			return options[i].value
		}
	}
	return options[0].value
}

// sometimes is a choice between no and yes.
func (g *generator) sometimes(choice string, yes, no int) bool {
	return choose(g, choice, []option[bool]{{no, false}, {yes, true}})
}

// A way returns some text, or "" if it does not apply.
type way = option[func() string]

// when returns the text of a way that applies only on a condition.
func when(applies bool, text func() string) func() string {
	if applies {
		return text
	}
	return func() string { return "" }
}

// either returns the text of a way that applies. The first must.
func (g *generator) either(choice string, ways ...way) string {
	for range 3 {
		if text := choose(g, choice, ways)(); text != "" {
			return text
		}
	}
	return ways[0].value()
}
