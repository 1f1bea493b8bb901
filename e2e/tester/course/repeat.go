package course

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
)

// Repeat's spec has only abstract syntax, so all that counts as defined is how the course's tests write it.
func openInRepeat(program *frontend.Program, tokens []scan.Token, invalid *frontend.Error) string {
	for i, token := range tokens {
		switch {
		case token.Kind == scan.Ident && strings.Trim(token.Text, "abcdefghijklmnopqrstuvwxyz") != "":
			return "a name with more than small letters"
		case token.Kind == "-" && (i == 0 || !slices.Contains([]scan.Kind{scan.Num, scan.Ident, scan.Bool, ")", "]"}, tokens[i-1].Kind)):
			return "a prefix `-`"
		}
	}
	if invalid != nil {
		for _, required := range []string{"THEN", "ELSE", "FOREVER"} {
			if strings.HasPrefix(invalid.Message, "Expecting "+required) {
				return ""
			}
		}
		return "which texts the parser refuses"
	}
	tree := program.Tree.(*repeat.Program)
	names := map[string]bool{}
	for _, d := range tree.Globals {
		names[d.Name] = true
	}
	for _, proc := range tree.Procs {
		names[proc.Decl.Name] = true
	}
	switch {
	case program.File.Text != spellRepeat(tree):
		return "a spelling that the course's tests do not use"
	case len(names) < len(tree.Globals)+len(tree.Procs):
		return "two global declarations of one name"
	case len(tree.Globals) == 0 && len(tree.Procs) > 0:
		return "procedures with no variable before them"
	}
	open := openInText(tree, tree.Body, false)
	for _, proc := range tree.Procs {
		open = cmp.Or(open, openInText(tree, proc.Body, true)) // its break ends the caller's loop
	}
	return cmp.Or(open, Observe(tree).Open)
}

// openInText returns an open point that a body has, reached or not.
func openInText(p *repeat.Program, body repeat.Cmd, inLoop bool) (open string) {
	var loopsEnd int32
	repeat.EachCommand(body, func(cmd repeat.Cmd) {
		switch c := cmd.(type) {
		case *repeat.Repeat:
			loopsEnd = max(loopsEnd, c.End)
		case *repeat.Break:
			if !inLoop && c.Start >= loopsEnd {
				open = strayBreak
			}
		case *repeat.Call:
			takesRef := func(proc *repeat.Proc) bool {
				return proc.Decl.Name == c.Name.Text && proc.Param.Form == repeat.RefParam
			}
			if _, isElement := c.Arg.(*repeat.Element); isElement && slices.ContainsFunc(p.Procs, takesRef) {
				open = elementByRef
			}
		}
	})
	return open
}

// spellRepeat writes one line, with brackets wherever precedence is a matter of taste.
func spellRepeat(p *repeat.Program) string {
	text := declarations(p.Globals)
	for i, proc := range p.Procs {
		mode, body := "val", sequence(proc.Body.Body)
		if proc.Param.Form == repeat.RefParam {
			mode = "ref"
		}
		if len(proc.Body.Decls) > 0 {
			body = command(proc.Body)
		}
		if text += fmt.Sprintf("proc %s(%s %s) { %s }", proc.Decl.Name, mode, proc.Param.Name, body); i == len(p.Procs)-1 {
			text += ";"
		}
		text += " "
	}
	return text + sequence(p.Body)
}

func declarations(decls []*repeat.Decl) (text string) {
	for _, d := range decls {
		if d.Form == repeat.ArrayDecl {
			text += fmt.Sprintf("array %s[%d]; ", d.Name, d.Size)
		} else {
			text += "int " + d.Name + "; "
		}
	}
	return text
}

func sequence(cmd repeat.Cmd) string {
	seq, ok := cmd.(*repeat.Seq)
	if !ok {
		return command(cmd)
	}
	parts := make([]string, len(seq.Cmds))
	for i, each := range seq.Cmds {
		if parts[i] = command(each); strings.HasPrefix(parts[i], "if ") && i < len(parts)-1 {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, "; ")
}

func command(cmd repeat.Cmd) (text string) {
	switch c := cmd.(type) {
	case *repeat.Assign:
		return expression(c.Target, 0) + " := " + expression(c.Value, 0)
	case *repeat.Call:
		return c.Name.Text + "(" + expression(c.Arg, 0) + ")"
	case *repeat.Seq:
		return "(" + sequence(c) + ")"
	case *repeat.If:
		for _, arm := range c.Arms {
			text += "if " + expression(arm.Cond, 0) + " then " + command(arm.Then) + " else "
		}
		return text + command(c.Else)
	case *repeat.Repeat:
		return "repeat " + sequence(c.Body) + " forever"
	case *repeat.Block:
		return "{ " + declarations(c.Decls) + sequence(c.Body) + " }"
	}
	return repeat.Abridge(cmd, 10)
}

// The levels of precedence that every parser agrees on.
const (
	logicLevel = iota
	comparisonLevel
	sumLevel
	productLevel
	atomLevel
)

func expression(expr repeat.Expr, least int) (text string) {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return fmt.Sprint(e.Value)
	case *repeat.BoolLit:
		return fmt.Sprint(e.Value)
	case *repeat.Name:
		return e.Text
	case *repeat.Element:
		return e.Array.Text + "[" + expression(e.Index, 0) + "]"
	case *repeat.Chain:
		for _, segment := range e.Segments {
			text += expression(segment, 0)
		}
		return "(" + text + ")"
	case *repeat.Operation:
		level := map[*repeat.Op]int{
			repeat.Equal: comparisonLevel, repeat.AtMost: comparisonLevel, repeat.Add: sumLevel, repeat.Sub: sumLevel, repeat.Mul: productLevel,
		}[e.Op]
		if len(e.Operands) == 1 {
			text = string(e.Op.Token) + " " + expression(e.Operands[0], atomLevel)
		} else {
			text = expression(e.Operands[0], max(level, min(level+1, sumLevel))) + " " + string(e.Op.Token) + " " + expression(e.Operands[1], level+1)
		}
		if level < least {
			return "(" + text + ")"
		}
	}
	return text
}
