package lpo

import (
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend/scan"
)

// Format returns the program as text, one statement a line, with no comments
// and no more brackets than it needs.
func (p *Program) Format() string {
	f := &formatter{Dialect: p.Dialect}
	f.statements(p.Body, "\n")
	return f.String() + "\n"
}

type formatter struct {
	strings.Builder
	*Dialect
}

// statements writes those of b. newline is the line break with its indentation.
func (f *formatter) statements(b *Block, newline string) {
	for i, stmt := range b.Stmts {
		if i > 0 {
			f.WriteString(";" + newline)
		}
		f.statement(stmt, newline)
	}
}

func (f *formatter) block(b *Block, newline string) {
	f.WriteString(" {" + newline + "  ")
	f.statements(b, newline+"  ")
	f.WriteString(newline + "}")
}

func (f *formatter) statement(stmt Stmt, newline string) {
	switch s := stmt.(type) {
	case *Declare:
		f.list("var "+s.Name.Name+" = ", "", "", s.Value)
	case *Assign:
		f.list(s.Name.Name+" = ", "", "", s.Value)
	case *Print:
		f.list("print ", "", "", s.Value)
	case *If:
		f.list("if (", "", ")", s.Cond)
		f.block(s.Then, newline)
		if s.Else != nil {
			f.WriteString(" else")
			f.block(s.Else, newline)
		}
	case *While:
		f.list("while (", "", ")", s.Cond)
		f.block(s.Body, newline)
	case *For:
		before, after := f.LoopHeader(s.Name.Name)
		f.list(before, "", after, s.Over)
		f.block(s.Body, newline)
	}
}

// LoopHeader returns the text before and after the collection in a loop over name.
func (d *Dialect) LoopHeader(name string) (before, after string) {
	words := make([]string, len(d.loop))
	for i, part := range d.loop {
		words[i] = string(part)
	}
	header := strings.NewReplacer("( ", "(", " )", ")").Replace(strings.Join(words, " "))
	before, after, _ = strings.Cut(header, string(collection))
	return strings.Replace(before, string(scan.Ident), name, 1), after
}

func (f *formatter) list(opening, separator, closing string, items ...Expr) {
	f.WriteString(opening)
	for i, item := range items {
		if i > 0 {
			f.WriteString(separator)
		}
		f.expression(item, 0)
	}
	f.WriteString(closing)
}

// precedence counts the levels of infix operators, then prefix ones, then the rest.
func (f *formatter) precedence(expr Expr) int {
	switch e := expr.(type) {
	case *Chain:
		return f.precedence(e.Segments[0])
	case *Operation:
		for level, ops := range f.infix {
			if slices.Contains(ops, e.Op) {
				return level
			}
		}
		if slices.Contains(f.prefix, e.Op) {
			return len(f.infix)
		}
	}
	return len(f.infix) + 1
}

// expression writes e, in brackets if it binds less tightly than least.
func (f *formatter) expression(expr Expr, least int) {
	level := f.precedence(expr)
	if level < least {
		f.list("(", "", ")", expr)
		return
	}
	switch e := expr.(type) {
	case *IntLit:
		f.WriteString(strconv.Itoa(int(e.Value)))
	case *BoolLit:
		f.WriteString(strconv.FormatBool(e.Value))
	case *Ident:
		f.WriteString(e.Name)
	case *Chain:
		f.list("", "", "", e.Segments...)
	case *Operation:
		f.operation(e, level)
	}
}

func (f *formatter) operation(e *Operation, level int) {
	token := e.Op.String()
	switch {
	case level < len(f.infix):
		f.expression(e.Operands[0], level)
		if e.Op != MakePair {
			f.WriteString(" ")
		}
		f.WriteString(token + " ")
		f.expression(e.Operands[1], level+1)
	case level == len(f.infix):
		if f.WriteString(token); len(token) > 1 {
			f.WriteString(" ")
		}
		f.expression(e.Operands[0], level)
	case e.Op == MakePair:
		f.list("pair(", ", ", ")", e.Operands...)
	case e.Op == Push:
		f.list("push(", ", ", ")", e.Operands...)
	case e.Op == MakeList:
		f.list("[", ", ", "]", e.Operands...)
	case e.Op == MakeUnit:
		f.list("[", ";", "]", e.Operands...)
	case e.Op == MakeDict:
		f.list("[", ":", "]", e.Operands...)
	case e.Op == Delete:
		f.expression(e.Operands[0], level)
		f.list("[", "", ":]", e.Operands[1])
	default:
		f.expression(e.Operands[0], level)
		f.list("[", ":", "]", e.Operands[1:]...)
	}
}
