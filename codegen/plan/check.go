package plan

import (
	"fmt"

	"lpgo/frontend/lpo"
)

// Check returns the first rule that the plan breaks, or nil. Tests call it after each pass.
// It holds every pass, and not only those that ask, to the rule of ownership.
func (p *Plan) Check() error {
	c := &checker{plan: p, inScope: map[*Var]bool{}, isSeen: map[*Expr]bool{}}
	if c.block(p.Body); c.err == nil && p.isRunnable {
		p.analyseOwnership(questions{
			conflict: func(writer, origin *Expr) {
				c.require(false, writer, "writes what is read later, through a holder from "+origin.String())
			},
			innerWrite: func(origin *Expr) {
				c.require(origin.Shared, origin, "is an element that is updated, but is not shared")
			},
		})
	}
	return c.err
}

type checker struct {
	plan    *Plan
	inScope map[*Var]bool
	isSeen  map[*Expr]bool
	err     error
}

func (c *checker) require(holds bool, e *Expr, otherwise string) {
	if !holds && c.err == nil {
		c.err = fmt.Errorf("%s %s", e, otherwise)
	}
}

func (c *checker) block(b *Block) {
	if b == nil {
		return
	}
	for _, s := range b.Stmts {
		c.statement(s)
	}
	for _, s := range b.Stmts {
		if s.Verb == Declare {
			delete(c.inScope, s.Var)
		}
	}
}

func (c *checker) statement(s *Stmt) {
	if s.First != nil {
		if c.statement(s.First); s.First.Verb == Declare {
			defer delete(c.inScope, s.First.Var)
		}
	}
	e := s.Value
	switch c.expression(e); s.Verb {
	case Declare, Assign:
		c.require(c.inScope[s.Var] == (s.Verb == Assign), e, "goes to "+s.Var.Name+", which is declared twice or not at all")
		c.require(s.Heir == nil || c.inScope[s.Heir], e, "has an heir that is out of scope")
		c.require(s.Var.Shape.Form() == e.Shape.Form(), e, "has another form than "+s.Var.Name)
		c.require(s.Var.Type.Kind == e.Type.Kind || s.Var.Type == lpo.Any || e.Type == lpo.Any, e, "is of another kind than "+s.Var.Name)
		c.inScope[s.Var] = true
	case If, While:
		c.require(e.Type == lpo.Bool, e, "is no condition")
	case For, Repeat:
		c.require((e.Type == lpo.Int) == (s.Verb == Repeat), e, "does not suit its loop")
		c.require((e.Type.Kind == lpo.DictKind) == (s.Key != nil), e, "does not suit the variables of its loop")
		for _, v := range [...]*Var{s.Var, s.Key} {
			c.inScope[v] = v != nil
			defer delete(c.inScope, v)
		}
	}
	c.block(s.Body)
	c.block(s.Else)
	if s.Step != nil {
		c.statement(s.Step)
	}
}

func (c *checker) expression(e *Expr) {
	// A pass that marks an expression must not mark another place of the program with it.
	c.require(!c.isSeen[e], e, "stands in two places")
	c.isSeen[e] = true
	c.require(e.Op != Read || c.inScope[e.Var], e, "is out of scope")
	c.require(e.Into == nil || c.inScope[e.Into] && e.Shape.isBuffer(), e, "cannot be built in that variable")
	c.require(len(e.Args) == 0 || len(e.Op.roles) > 0, e, "has operands with no role")
	c.require(!e.Shared || mayShare(e), e, "has nothing to share")
	isPlainOnly := e.Op.Persistent == noName && e.Op.Plain != noName || e.Op == Clip
	c.require(!isPlainOnly || !c.plan.isRunnable || e.Shape.IsPlain(), e, "has no persistent form")
	for i, arg := range e.Args {
		if e.Var != nil && i == len(e.Args)-1 {
			c.inScope[e.Var] = true
			defer delete(c.inScope, e.Var)
		}
		c.expression(arg)
	}
}
