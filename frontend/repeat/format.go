package repeat

import (
	"fmt"
	"math"
	"strings"
)

// Format returns the program as text, with no comments and no more brackets
// than it needs. Each procedure and each outermost command has a line.
func (p *Program) Format() string {
	f := &formatter{limit: math.MaxInt}
	f.declarations(p.Globals, ";\n")
	for _, proc := range p.Procs {
		mode := map[Form]string{ValParam: "val", RefParam: "ref"}[proc.Param.Form]
		f.write("proc ", proc.Decl.Name, "(", mode, " ", proc.Param.Name, ") ", proc.Body, "\n")
	}
	f.sequence(p.Body, ";\n")
	return f.String() + "\n"
}

// Abridge returns a command on one line. It stops soon after limit bytes.
func Abridge(cmd Cmd, limit int) string {
	f := &formatter{limit: limit}
	f.sequence(cmd, "; ")
	return f.String()
}

type formatter struct {
	strings.Builder
	limit int
}

// bare wraps a command that needs no brackets even if it is a sequence.
type bare struct{ Cmd }

// operand wraps an expression that needs brackets below a precedence.
type operand struct {
	Expr
	least int
}

// write writes texts, numbers, commands and expressions, and reports whether there is room for more.
func (f *formatter) write(pieces ...any) bool {
	for _, piece := range pieces {
		if f.Len() > f.limit {
			return false
		}
		switch piece := piece.(type) {
		case bare:
			f.sequence(piece.Cmd, "; ")
		case operand:
			f.expression(piece.Expr, piece.least)
		case Cmd:
			f.command(piece)
		default:
			fmt.Fprint(f, piece)
		}
	}
	return true
}

func (f *formatter) declarations(decls []*Decl, after string) {
	for _, d := range decls {
		if d.Form == ArrayDecl {
			f.write("array ", d.Name, "[", d.Size, "]", after)
		} else {
			f.write("int ", d.Name, after)
		}
	}
}

func (f *formatter) sequence(cmd Cmd, separator string) {
	seq, ok := cmd.(*Seq)
	if !ok {
		f.write(cmd)
		return
	}
	f.write(seq.Cmds[0])
	for _, each := range seq.Cmds[1:] {
		if !f.write(separator, each) {
			return
		}
	}
}

func (f *formatter) command(cmd Cmd) {
	switch c := cmd.(type) {
	case *Skip:
		f.write("skip")
	case *Break:
		f.write("break")
	case *Assign:
		f.write(operand{c.Target, 0}, " := ", operand{c.Value, 0})
	case *Call:
		f.write(c.Name.Text, "(", operand{c.Arg, 0}, ")")
	case *Seq:
		f.write("(", bare{c}, ")")
	case *If:
		for _, arm := range c.Arms {
			if !f.write("if ", operand{arm.Cond, 0}, " then ", bare{arm.Then}, " else ") {
				return
			}
		}
		f.write(c.Else)
	case *Repeat:
		f.write("repeat ", bare{c.Body}, " forever")
	case *Block:
		f.write("{ ")
		f.declarations(c.Decls, "; ")
		f.write(bare{c.Body}, " }")
	}
}

func precedence(expr Expr) int {
	switch e := expr.(type) {
	case *Chain:
		return precedence(e.Segments[0])
	case *Operation:
		return e.Op.precedence
	}
	return len(levels)
}

func (f *formatter) expression(expr Expr, least int) {
	level := precedence(expr)
	if level < least {
		f.write("(", operand{expr, 0}, ")")
		return
	}
	switch e := expr.(type) {
	case *IntLit:
		f.write(e.Value)
	case *BoolLit:
		f.write(e.Value)
	case *Name:
		f.write(e.Text)
	case *Element:
		f.write(e.Array.Text, "[", operand{e.Index, 0}, "]")
	case *Chain:
		for _, segment := range e.Segments {
			f.write(operand{segment, 0})
		}
	case *Operation:
		switch first := (operand{e.Operands[0], level}); e.Op {
		case Not:
			f.write("not ", first)
		case Neg:
			f.write("-", first)
		default:
			f.write(first, " ", e.Op.Token, " ", operand{e.Operands[1], level + 1})
		}
	}
}
