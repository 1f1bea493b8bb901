// Package lpogen translates the plan of a program in one of Genoa's languages to Go.
//
// The translation is statement by statement. Integers, booleans and the plain
// collections are Go's own; everything else is a type of rt, whose methods are called as the plan says.
package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/source"
)

// engine is what errors call this package.
const engine = "the compiler"

type generator struct {
	*gocode.File
	variables    map[*plan.Var]*variable
	function     string         // the part being translated, if the program is cut into several
	nesting      int            // of the block being translated
	loops        int            // around the statement being translated
	index        string         // the name of that of a loop over elements, once there is one
	entry        string         // the name of an entry of a persistent dictionary, likewise
	mayMove      bool           // The statement may move the entries of a table, so no pointer to one would hold.
	checksFrames bool           // The statement has a look-up in an array or a slice that may fail.
	added        map[string]int // how many variables that the plan adds are in scope, by name
	soFar        gocode.Expr    // the previous segment of the innermost chain
}

// Translate returns the file, and the body of its program.
func Translate(file *source.File, program *plan.Plan) (*gocode.File, []jen.Code) {
	g := &generator{variables: map[*plan.Var]*variable{}, added: map[string]int{}}
	var names []string
	for _, v := range program.Vars {
		if !v.Added {
			names = append(names, v.Name)
		}
		g.variables[v] = &variable{Var: v, name: jen.Null()}
	}
	g.File = gocode.NewFile(file, program.Comments, names)
	body := g.block(program.Body)
	g.settleVariables(program.Vars)
	return g.File, body
}
