package plan

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// Text returns the plan as `lpgo emit -plan` prints it. A comment gives the form of each variable
// that holds a collection, and for a persistent one the line of the file that forces it.
func (p *Plan) Text(file *source.File) string {
	w := &writer{lines: source.Lines(file.Text)}
	w.block(p.Body, "")
	return w.String()
}

type writer struct {
	strings.Builder
	lines source.LineTable
}

func (w *writer) block(b *Block, indent string) {
	for _, s := range b.Stmts {
		w.WriteString(indent + s.header())
		if s.Verb != Assign && s.Var != nil && !s.Var.Type.Flat && !IsFront(s.Var.Type) {
			w.WriteString("  // " + w.form(s.Var.Type, s.Var.Shape))
		}
		if w.WriteString("\n"); s.Body != nil {
			w.block(s.Body, indent+"  ")
		}
		if s.Else != nil && len(s.Else.Stmts) > 0 {
			w.WriteString(indent + "else\n")
			w.block(s.Else, indent+"  ")
		}
	}
}

func (w *writer) form(t *lpo.Type, s *Shape) string {
	name := map[lpo.Kind]string{lpo.ListKind: "list", lpo.VectorKind: "vector", lpo.RowKind: "vector", lpo.DictKind: "dictionary", lpo.SetKind: "set"}[t.Kind]
	switch {
	case t.Flat:
		return strings.ToLower(t.String())
	case t.Kind == lpo.PairKind:
		return "pair(" + w.form(t.Fst, s.Part(0)) + ", " + w.form(t.Snd, s.Part(1)) + ")"
	case s.Form() == Table:
		name = "plain " + name
	case s.IsPlain() && t.Kind == lpo.DictKind:
		name = fmt.Sprintf("%s from %d to %d", map[Form]string{Array: "array", Slice: "slice"}[s.Form()], s.Keys().Low, s.Keys().High)
	case s.Form() == Array:
		return fmt.Sprint("array of ", s.Length())
	case s.Form() == Slice:
		name = "slice"
	case s != nil && s.root().forced == nil && s.root().framed != Persistent:
		name = fmt.Sprintf("%s from %d to %d", name, s.Keys().Low, s.Keys().High)
	case s != nil && s.root().forced == nil:
		name = "persistent " + name
	case s != nil:
		forced := s.root().forced
		name = fmt.Sprintf("persistent %s (line %d: %s)", name, w.lines.Of(forced.Start), forced.why)
	}
	if t.Kind == lpo.RowKind {
		return name + " of " + w.form(CellType(t), s.Part(0))
	} else if t.Elem != nil {
		return name + " of " + w.form(t.Elem, s.Part(0))
	}
	return name
}

// header returns the statement without its blocks.
func (s *Stmt) header() string {
	if s == nil {
		return ""
	}
	switch value := s.Value.String(); {
	case s.Verb == Declare && s.Var.IsConstant:
		return "const " + s.Var.Name + " = " + value
	case s.Verb == Declare:
		return "var " + s.Var.Name + " = " + value
	case s.Heir != nil:
		return s.Var.Name + ", " + s.Heir.Name + " = " + value + ", " + s.Var.Name
	case s.Verb == Assign:
		return s.Var.Name + " = " + value
	case s.Step != nil:
		return "for " + s.First.header() + "; " + value + "; " + s.Step.header()
	case s.Key != nil:
		return "for " + s.Key.Name + ", " + s.Var.Name + " in " + value
	case s.Verb == For:
		return "for " + s.Var.Name + " in " + value
	case s.From != 0:
		return fmt.Sprint("for ", s.Var.Name, " from ", s.From, ", ", value, " times")
	case s.Verb == Repeat && s.Var != nil:
		return "for " + s.Var.Name + " below " + value
	default:
		return map[Verb]string{Print: "print ", If: "if ", While: "while ", Repeat: "repeat "}[s.Verb] + value
	}
}

func (e *Expr) String() (text string) {
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = arg.String(); e.isInfix() && arg.isInfix() {
			args[i] = "(" + args[i] + ")"
		}
	}
	switch {
	case e.Op == Constant && e.Type == lpo.Bool:
		return strconv.FormatBool(e.Number != 0)
	case e.Op == Constant:
		return fmt.Sprint(e.Number)
	case e.Op == Size:
		return fmt.Sprint("Size ", e.Number)
	case e.Op == Read:
		text = e.Var.Name
	case e.isInfix():
		return args[0] + " " + e.Op.Name + " " + args[1]
	default:
		if e.Var != nil {
			args[len(args)-1] = e.Var.Name + " -> " + args[len(args)-1]
		}
		if e.Into != nil {
			args = append(args, "into "+e.Into.Name)
		}
		text = e.Op.Name + "(" + strings.Join(args, ", ") + ")"
	}
	if e.Shared {
		return "Share(" + text + ")"
	}
	return text
}

func (e *Expr) isInfix() bool { return len(e.Args) == 2 && !unicode.IsLetter(rune(e.Op.Name[0])) }
