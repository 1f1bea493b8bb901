package repeat

// A survey is what one walk over the program finds: every declaration, use
// and call, each with the scope in which it stands.
type survey struct {
	globals *scope
	decls   []*Decl
	uses    []use
	calls   []*callSite
}

// A scope is the declarations of a block, within those of the same procedure around it.
type scope struct {
	outer *scope
	decls map[string]*Decl
}

func (s *scope) lookUp(name string) *Decl {
	for ; s != nil; s = s.outer {
		if d := s.decls[name]; d != nil {
			return d
		}
	}
	return nil
}

// A context is where something stands in the text.
type context struct {
	proc  *Proc // nil in the main command
	scope *scope
}

type use struct {
	context
	name     *Name
	wanted   Kinds // 0 for an argument, which may be of any kind
	assigned bool
}

type callSite struct {
	context
	*Call
}

func takeSurvey(p *Program) *survey {
	s := &survey{}
	globals := append([]*Decl(nil), p.Globals...)
	for _, proc := range p.Procs {
		globals = append(globals, proc.Decl)
	}
	for _, d := range globals {
		d.Global = true
	}
	top := s.declare(context{}, globals)
	s.globals = top.scope
	for _, proc := range p.Procs {
		s.command(s.declare(context{proc: proc}, []*Decl{proc.Param}), proc.Body)
	}
	s.command(top, p.Body)
	return s
}

func (s *survey) declare(at context, decls []*Decl) context {
	if len(decls) == 0 {
		return at
	}
	at.scope = &scope{at.scope, map[string]*Decl{}}
	for _, d := range decls {
		d.Owner = at.proc
		at.scope.decls[d.Name] = d
	}
	s.decls = append(s.decls, decls...)
	return at
}

func (s *survey) command(at context, cmd Cmd) {
	switch c := cmd.(type) {
	case *Assign:
		if name, ok := c.Target.(*Name); ok {
			s.uses = append(s.uses, use{at, name, Variable, true})
		} else {
			s.expression(at, c.Target)
		}
		s.expression(at, c.Value)
	case *Call:
		s.calls = append(s.calls, &callSite{at, c})
		s.uses = append(s.uses, use{at, c.Name, Procedure, false})
		if name, ok := c.Arg.(*Name); ok {
			s.uses = append(s.uses, use{at, name, 0, false})
		} else {
			s.expression(at, c.Arg)
		}
	case *Seq:
		for _, each := range c.Cmds {
			s.command(at, each)
		}
	case *If:
		for _, arm := range c.Arms {
			s.expression(at, arm.Cond)
			s.command(at, arm.Then)
		}
		s.command(at, c.Else)
	case *Repeat:
		s.command(at, c.Body)
	case *Block:
		s.command(s.declare(at, c.Decls), c.Body)
	}
}

func (s *survey) expression(at context, expr Expr) {
	switch e := expr.(type) {
	case *Name:
		s.uses = append(s.uses, use{at, e, Variable, false})
	case *Element:
		s.uses = append(s.uses, use{at, e.Array, Array, false})
	}
	for _, part := range Parts(expr) {
		s.expression(at, part)
	}
}
