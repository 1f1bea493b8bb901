package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// A rewriter puts a switch at every place in a file where a slip can be made.
type rewriter struct {
	*packages.Package
	text  string
	edits []edit
	slips *[]string // where and what each is, by number
}

type edit struct {
	at   int
	text string
}

func rewrite(p *packages.Package, file *ast.File, slips *[]string) string {
	r := &rewriter{Package: p, text: string(must(os.ReadFile(p.Fset.File(file.Pos()).Name()))), slips: slips}
	r.insert(file.Name.End(), `; import "lpgo/e2e/mutate/slip"`)
	ast.Inspect(file, r.visit)
	slices.SortStableFunc(r.edits, func(a, b edit) int { return cmp.Compare(a.at, b.at) })
	var text strings.Builder
	done := 0
	for _, e := range r.edits {
		text.WriteString(r.text[done:e.at] + e.text)
		done = e.at
	}
	return text.String() + r.text[done:] + "\nvar _ = slip.On\n"
}

func (r *rewriter) insert(at token.Pos, format string, args ...any) {
	r.edits = append(r.edits, edit{r.Fset.Position(at).Offset, fmt.Sprintf(format, args...)})
}

// close ends what was opened before a node. At one place, the inner nodes close first, and they are met last.
func (r *rewriter) close(node ast.Node, text string) {
	r.edits = slices.Insert(r.edits, 0, edit{r.Fset.Position(node.End()).Offset, text})
}

// slip numbers some slips at a node, and returns the first number.
func (r *rewriter) slip(at ast.Node, kinds ...string) int {
	for _, kind := range kinds {
		*r.slips = append(*r.slips, fmt.Sprint(r.Fset.Position(at.Pos()), "-", r.Fset.Position(at.End()).Column, ": ", kind))
	}
	return len(*r.slips) - len(kinds)
}

func (r *rewriter) visit(node ast.Node) bool {
	switch n := node.(type) {
	case *ast.FuncDecl:
		r.insert(n.Body.Lbrace+1, "slip.Tick();")
	case *ast.ForStmt:
		r.insert(n.Body.Lbrace+1, "slip.Tick();")
	case *ast.IfStmt:
		if _, isBinary := n.Cond.(*ast.BinaryExpr); !isBinary {
			r.condition(n.Cond)
		}
	case *ast.BlockStmt:
		r.statements(n.List)
	case *ast.CaseClause:
		r.statements(n.Body)
	case *ast.BinaryExpr:
		switch t := r.TypesInfo.Types[n]; {
		case t.Value != nil:
		case t.Type == types.Typ[types.Bool] || t.Type == types.Typ[types.UntypedBool]:
			r.condition(n)
		case slices.Contains([]string{"int", "int32", "int64"}, t.Type.Underlying().String()):
			r.insert(n.Pos(), "slip.Int(%d, ", r.slip(n, "one more"))
			r.close(n, ")")
		}
	}
	return true
}

func (r *rewriter) condition(e ast.Expr) {
	r.insert(e.Pos(), "slip.Bool(%d, ", r.slip(e, "always true", "always false"))
	r.close(e, ")")
}

// statements can leave out a call or an assignment. A token that is expected can be made optional.
func (r *rewriter) statements(list []ast.Stmt) {
	for _, stmt := range list {
		text := r.text[r.Fset.Position(stmt.Pos()).Offset:r.Fset.Position(stmt.End()).Offset]
		assignment, isAssignment := stmt.(*ast.AssignStmt)
		if _, isCall := stmt.(*ast.ExprStmt); isCall && !strings.HasPrefix(text, "panic(") || isAssignment && assignment.Tok != token.DEFINE {
			otherwise := ""
			if isCall && strings.Contains(text, ".Expect(") && strings.Index(text, "(") == strings.Index(text, ".Expect(")+len(".Expect") {
				otherwise = strings.Replace(text, ".Expect(", ".Accept(", 1)
			}
			r.insert(stmt.Pos(), "if slip.On(%d) {%s} else {", r.slip(stmt, "left out"), otherwise)
			r.close(stmt, " }")
		}
	}
}
