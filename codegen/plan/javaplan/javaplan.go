// Package javaplan finds which interfaces of a checked FUNJAVA program must count the depth of calls.
//
// The first pass, "lower", has every interface count. The second, "depth", frees those that no recursion can involve.
package javaplan

import (
	"fmt"
	"strings"

	"lpgo/codegen/plan/pass"
	"lpgo/frontend/funjava"
	"lpgo/frontend/source"
)

// A Plan is a program with its facts.
type Plan struct {
	*funjava.Program
	counting map[funjava.Type]bool // It has an entry for each interface.
	maxSteps int
}

// maxSteps bounds the work of following lambdas, which may be cubic. Past it, every interface counts its depth.
const (
	maxSteps    = 1_000_000
	lowMaxSteps = 20
)

// Passes lists the passes, in order.
var Passes = []pass.Pass[*Plan]{
	{Name: "lower", Required: true, Run: (*Plan).countEverywhere},
	{Name: "depth", Run: (*Plan).countNearCycles},
}

// Make returns the plan of a program that has been checked.
func Make(program *funjava.Program, options pass.Options) *Plan {
	p := &Plan{Program: program, counting: map[funjava.Type]bool{}, maxSteps: maxSteps}
	if options.LowThresholds {
		p.maxSteps = lowMaxSteps
	}
	pass.Run(p, Passes, options)
	return p
}

func (p *Plan) countEverywhere() {
	for _, decl := range p.Interfaces {
		p.counting[funjava.Type(decl.Name.Text)] = true
	}
}

// CountsDepth reports whether the lambdas of an interface are told the depth of their call.
func (p *Plan) CountsDepth(t funjava.Type) bool { return p.counting[t] }

// Text returns the plan as `lpgo emit -plan` prints it.
func (p *Plan) Text(*source.File) string {
	var text strings.Builder
	for _, decl := range p.Interfaces {
		depth := "needs no depth"
		if p.CountsDepth(funjava.Type(decl.Name.Text)) {
			depth = "counts the depth of calls"
		}
		fmt.Fprintf(&text, "interface %s: %s\n", decl.Name.Text, depth)
	}
	return text.String()
}

// Check returns an error if the plan leaves out an interface, or if a lambda that may call itself does not count its depth.
func (p *Plan) Check() error {
	for _, decl := range p.Interfaces {
		if _, decided := p.counting[funjava.Type(decl.Name.Text)]; !decided {
			return fmt.Errorf("interface %s is not in the plan", decl.Name.Text)
		}
	}
	lambdas, complete := follow(p.Program, p.maxSteps)
	for _, l := range lambdas {
		if !p.CountsDepth(l.Type) && (!complete || l.reaches(l, map[*lambda]bool{})) {
			return fmt.Errorf("a lambda of %s may call itself, but does not count its depth", l.Type)
		}
	}
	return nil
}

// reaches reports whether a call of l may lead to one of target.
func (l *lambda) reaches(target *lambda, seen map[*lambda]bool) bool {
	seen[l] = true
	for _, callee := range l.callees {
		if callee == target || !seen[callee] && callee.reaches(target, seen) {
			return true
		}
	}
	return false
}
