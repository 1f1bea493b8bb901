// Package lpogen translates lists, vectors and dicts to Go.
//
// The translation is statement by statement. Integers and booleans are Go's
// own; everything else is a generic type of rt, whose methods are called as
// the front end's last-use analysis says.
package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

type generator struct {
	*gocode.File
	variables map[*lpo.Var]*variable
	cuts      []int32     // where in the source the program was cut into functions
	nesting   int         // of the block being translated
	soFar     gocode.Expr // the previous segment of the innermost chain
}

// Translate returns the file, and the body of its program.
func Translate(file *source.File, program *lpo.Program) (*gocode.File, []jen.Code) {
	g := &generator{variables: map[*lpo.Var]*variable{}}
	var names []string
	for _, v := range program.Vars {
		names = append(names, v.Name)
		g.variables[v] = &variable{Var: v, name: jen.Null()}
	}
	g.File = gocode.NewFile(file, program.Comments, names)
	body := g.block(program.Body)
	g.settleVariables(program.Vars)
	return g.File, body
}
