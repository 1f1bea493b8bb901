package plan

import (
	"slices"
	"strings"

	"lpgo/frontend/lpo"
)

// nameParts gives a variable to each part of a statement that is better off with one:
// a factor that each element of a short vector needs, an element that Go's append would evaluate
// too late, and in a loop a vector that is made only to be read, whose memory can then be used again.
func (p *Plan) nameParts() {
	p.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		// visit reports whether all that is left of e cannot fail, so that later parts may go first.
		var visit func(e *Expr, mayLead bool) bool
		visit = func(e *Expr, mayLead bool) bool {
			if e.Op == Chain || e.Var != nil {
				return mayLead && pure(e)
			}
			for i, arg := range e.Args {
				if i > 0 && (e.Op == And || e.Op == Or) {
					return mayLead && pure(arg)
				}
				leads := visit(arg, mayLead)
				if name := nameOfPart(e, i, loop != nil); name != "" && (mayLead || pure(arg) && !arg.Contains(restsOnLookUp)) {
					stmts, leads = append(stmts, p.setAside(name, &e.Args[i], s)), mayLead
				}
				mayLead = leads
			}
			return mayLead && !e.MayFail()
		}
		if s.Verb != While {
			visit(s.Value, true)
		}
		return append(stmts, s)
	})
}

// restsOnLookUp reports whether e may fit only because an earlier look-up has not failed.
func restsOnLookUp(e *Expr) bool { return e.Fits && (e.Op == Get || e.Op == Set) }

func nameOfPart(e *Expr, i int, inLoop bool) string {
	switch arg := e.Args[i]; {
	case e.Op == Push:
		if i == 0 && e.Shape.IsPlain() && !pure(arg) && !IsPlace(e.Args[1]) {
			return "pushed"
		}
	case e.Op == Set && i == 1: // Go checks an index on the left after the value.
		if e.HasFrame() && arg.Contains((*Expr).ChecksFrame) {
			return "key"
		}
	case e.Op == Set && i == 2: // Each of its own updates can then be a statement.
		if arg.Op == Set && arg.Shape.IsPlain() && e.OldEntry() == nil && (IsPlace(original(arg)) || original(arg).Op == DictOf) {
			return nameAfter(e.Args[0], "Entry")
		}
	case e.Op == AddScaled || e.Op == Scale || e.Op == Sum:
		if e.Shape.isShort() && arg.Type == lpo.Int && !isSimple(arg) {
			return nameAfter(e.Args[len(e.Args)-1], "Factor")
		}
	case inLoop && arg.Shape.Form() == Slice && slices.Contains([]*Op{Dot, Equal, Outer, AddOuter}, e.Op):
		if slices.Contains([]*Op{AddScaled, Scale, Sum, AddOuter, Outer}, unshaped(arg).Op) {
			return "operand"
		}
	}
	return ""
}

// nameFor returns a name for an element that is read early, or for a value made from one.
func nameFor(e *Expr) string {
	if e.Op != Get && e.Op != At {
		for _, arg := range e.Args {
			if name := nameFor(arg); name != "early" {
				return "new" + capitalised(strings.TrimPrefix(name, "new"))
			}
		}
		return "early"
	}
	if key := rootOf(e.Args[1]); key != nil {
		return nameAfter(e.Args[0], "At"+capitalised(key.Name))
	}
	return nameAfter(e.Args[0], "Entry")
}

// nameAfter returns the name of the variable that e reads from, if any, and then a word.
func nameAfter(e *Expr, word string) string {
	if v := rootOf(e); v != nil {
		return v.Name + word
	}
	return strings.ToLower(word[:1]) + word[1:]
}

func capitalised(name string) string { return strings.ToUpper(name[:1]) + name[1:] }
