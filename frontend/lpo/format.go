package lpo

import (
	"slices"
	"strconv"
	"strings"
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
	case *Assert:
		f.list("assert ", "", "", s.Cond)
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
		f.operation(&Operation{Op: f.Loop, Name: s.Name, Operands: []Expr{s.Over}}, 0)
		f.block(s.Body, newline)
	}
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
		for level, ops := range f.Infix {
			if slices.Contains(ops, e.Op) {
				return level
			}
		}
		if slices.Contains(f.Prefix, e.Op) {
			return len(f.Infix)
		}
	}
	return len(f.Infix) + 1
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

// operation fills in the spelling of an operator. An operand at either end
// of it must bind as tightly as the operator, or more so on the right of an infix one.
func (f *formatter) operation(e *Operation, level int) {
	spelling, operands := e.Op.Spelling, e.Operands
	if opening, closing, isList := strings.Cut(spelling, "_, "+string(more)); isList {
		f.list(opening, ", ", closing, operands...)
		return
	}
	for i, r := range spelling {
		least := 0
		switch {
		case r == '$':
			f.WriteString(e.Name.Name)
			continue
		case r != '_':
			// Two prefix operators must not run together into a third, as ! ! would into !!.
			if f.WriteRune(r); r == '!' && spelling == "!_" && f.Tokens.Symbols["!!"] != "" && f.precedence(operands[0]) == level {
				f.WriteString(" ")
			}
			continue
		case i == len(spelling)-1 && spelling[0] == '_':
			least = level + 1
		case i == 0 || i == len(spelling)-1:
			least = level
		}
		f.expression(operands[0], least)
		operands = operands[1:]
	}
}
