package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// A Symbol is something declared.
type Symbol struct {
	Name   string
	Role   Role
	Detail string // its type, if that is known

	number   int
	place    source.Span
	scopes   []source.Span
	isMethod bool
}

// An occurrence is a name in the text, with what it may mean. A declaration means itself.
type occurrence struct {
	source.Span
	means []*Symbol
}

func (o occurrence) meansAny(symbols []*Symbol) bool {
	return slices.ContainsFunc(o.means, func(s *Symbol) bool { return slices.Contains(symbols, s) })
}

// An index is all the names of a document.
type index struct {
	*Document
	codeEnd     int          // where the text ends, but for blanks
	symbols     []*Symbol    // outer ones first
	occurrences []occurrence // in the order of the text
}

func (d *Document) buildIndex() *index {
	x := &index{Document: d, codeEnd: len(strings.TrimRight(d.File.Text, " \t\n"))}
	switch tree := d.Mended.Tree.(type) {
	case *lpo.Program:
		x.addLPO(tree)
	case *repeat.Program:
		x.addRepeat(tree)
	case *funjava.Program:
		x.addFunJava(tree)
	}
	slices.SortFunc(x.occurrences, func(a, b occurrence) int { return cmp.Compare(a.Start, b.Start) })
	return x
}

// at returns the zero occurrence if there is no name at an offset.
func (x *index) at(offset int32) occurrence {
	if i := slices.IndexFunc(x.occurrences, func(o occurrence) bool { return o.Start <= offset && offset <= o.End }); i >= 0 {
		return x.occurrences[i]
	}
	return occurrence{}
}

// declare and use take places in the mended text.
func (x *index) declare(name source.Span, role Role, detail string, scopes ...source.Span) *Symbol {
	s := &Symbol{Name: x.Mended.File.Slice(name), Role: role, Detail: detail, number: len(x.symbols), place: x.Original(name)}
	for _, scope := range scopes {
		if scope = x.Original(scope); int(scope.End) >= x.codeEnd && x.Tree == nil {
			scope.End = int32(len(x.File.Text)) // its brackets are yet to be closed
		}
		s.scopes = append(s.scopes, scope)
	}
	x.symbols = append(x.symbols, s)
	x.use(name, s)
	return s
}

func (x *index) use(name source.Span, means ...*Symbol) {
	if name = x.Original(name); name.Start < name.End {
		x.occurrences = append(x.occurrences, occurrence{name, slices.DeleteFunc(means, func(s *Symbol) bool { return s == nil })})
	}
}

func (x *index) whole() source.Span { return source.Span{End: int32(len(x.Mended.File.Text))} }

func (x *index) addLPO(tree *lpo.Program) {
	type node = interface{ Place() source.Span }
	visibleFrom := map[*lpo.Var]int32{} // a variable is not visible in its own value
	lpo.Inspect(tree.Body, func(n node) {
		switch s := n.(type) {
		case *lpo.Declare:
			visibleFrom[s.Name.Var] = s.End + int32(strings.IndexByte(x.Mended.File.Text[s.End:], ';')) + 1
		case *lpo.For:
			visibleFrom[s.Name.Var] = s.Body.Start
		}
	})
	symbols := map[*lpo.Var]*Symbol{}
	for _, v := range tree.Vars {
		symbols[v] = x.declare(v.Declared, Variable, typeText(v.Type), source.Span{Start: max(v.Declared.End, visibleFrom[v]), End: v.Scope.End})
	}
	lpo.Inspect(tree.Body, func(n node) {
		switch n := n.(type) {
		case *lpo.Ident:
			x.use(n.Span, symbols[n.Var])
		case *lpo.Assign:
			x.use(n.Name.Span, symbols[n.Name.Var])
		}
	})
}

func (x *index) addRepeat(tree *repeat.Program) {
	symbols := map[*repeat.Decl]*Symbol{}
	// A procedure may be called from anywhere, so it may see any name that some use in a procedure relies on.
	var bodies []source.Span
	for _, proc := range tree.Procs {
		bodies = append(bodies, proc.Body.Span)
	}
	declare := func(scope source.Span, decls ...*repeat.Decl) {
		for _, d := range decls {
			scanner, scopes := scan.NewScanner(repeat.Tokens, x.Mended.File.Slice(d.Span)), []source.Span{scope}
			name := scanner.Next()
			for name.Kind != scan.Ident {
				name = scanner.Next()
			}
			if d.Web.Free && !d.Global {
				scopes = append(scopes, bodies...)
			}
			role := map[repeat.Form]Role{repeat.ProcDecl: Function, repeat.ValParam: Parameter, repeat.RefParam: Parameter}[d.Form]
			symbols[d] = x.declare(source.Span{Start: d.Start + name.Start, End: d.Start + name.End}, cmp.Or(role, Variable), d.Description(), scopes...)
		}
	}
	blocks := func(cmd repeat.Cmd) {
		if block, ok := cmd.(*repeat.Block); ok {
			declare(block.Span, block.Decls...)
		}
	}
	declare(x.whole(), tree.Globals...)
	for _, proc := range tree.Procs {
		declare(x.whole(), proc.Decl)
		declare(proc.Body.Span, proc.Param)
		repeat.EachCommand(proc.Body, blocks)
	}
	repeat.EachCommand(tree.Body, blocks)
	for _, m := range tree.Meanings() {
		var means []*Symbol
		for _, d := range m.Decls {
			means = append(means, symbols[d])
		}
		x.use(m.Span, means...)
	}
}

func (x *index) addFunJava(tree *funjava.Program) {
	types, methods, vars := map[funjava.Type]*Symbol{}, map[funjava.Type]*Symbol{}, map[*funjava.Var]*Symbol{}
	useType := func(t funjava.TypeName) {
		if t.Type != funjava.Int && t.Type != funjava.Boolean {
			x.use(t.Span, types[t.Type])
		}
	}
	for _, decl := range tree.Interfaces {
		types[funjava.Type(decl.Name.Text)] = x.declare(decl.Name.Span, Interface, "interface", x.whole())
	}
	for _, decl := range tree.Interfaces {
		method := x.declare(decl.Method.Span, Function, fmt.Sprint("the method of ", decl.Name.Text, ", which gives ", decl.Result.Type), x.whole())
		methods[funjava.Type(decl.Name.Text)], method.isMethod = method, true
		useType(decl.Result)
		for _, param := range decl.Params {
			useType(param.TypeName)
			x.declare(param.Span, Parameter, string(param.TypeName.Type))
		}
	}
	if local := tree.Local; local != nil {
		useType(local.Var.TypeName)
		vars[local.Var] = x.declare(local.Var.Span, Variable, string(local.Var.TypeName.Type), source.Span{Start: local.End, End: tree.Main.End})
	}
	funjava.EachExpression(tree, func(expr funjava.Expr) {
		switch e := expr.(type) {
		case *funjava.Lambda:
			for _, param := range e.Params {
				vars[param] = x.declare(param.Span, Parameter, string(param.TypeName.Type), source.Span{Start: param.End, End: e.End + 1})
			}
		case *funjava.Name:
			x.use(e.Span, vars[e.Var])
		case *funjava.Call:
			x.use(e.Method.Span, methods[e.Receiver.Facts().Type])
		}
	})
}
