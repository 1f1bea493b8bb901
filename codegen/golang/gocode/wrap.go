package gocode

import (
	"bytes"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"maps"
	"slices"
)

const (
	columns  = 120
	tabWidth = 8 // the widest that editors use
	// unreadable is the size of code past which nobody minds its lines.
	unreadable = 256 << 10
)

// formatted returns code as gofmt writes it, with its long lines broken. gofmt
// decides the indentation, so breaking and formatting take turns until both rest.
func formatted(code []byte) ([]byte, error) {
	const patience = 24
	for round := 0; ; round++ {
		tidy, err := format.Source(code)
		if err != nil {
			return nil, err
		}
		next := bytes.ReplaceAll(tidy, []byte("{\n\n"), []byte("{\n")) // where a declaration has moved from
		if round < patience && len(tidy) < unreadable {
			if next, err = breakLongLines(next); err != nil {
				return nil, err
			}
		}
		if bytes.Equal(next, code) {
			return tidy, nil
		}
		code = next
	}
}

// A gap is a place where a line may break.
type gap struct {
	offset int
	depth  int // in the expression: a break is better between large parts
	closes int // if it opens a function literal on one line, where that ends
}

func breakLongLines(code []byte) ([]byte, error) {
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, "", code, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	file := files.File(tree.Pos())
	comments := map[int]int{} // where the code of a line ends
	for _, group := range tree.Comments {
		for _, comment := range group.List {
			comments[file.Line(comment.Pos())] = file.Offset(comment.Pos())
		}
	}
	gaps := gapsOf(tree, file)
	var broken []byte
	copied := 0
	for _, line := range slices.Sorted(maps.Keys(gaps)) {
		start := file.Offset(file.LineStart(line))
		end, commented := comments[line]
		if !commented {
			end = start + bytes.IndexByte(code[start:], '\n')
		}
		text := bytes.TrimLeft(code[start:end], "\t")
		indent := end - start - len(text)
		slices.SortFunc(gaps[line], func(a, b gap) int { return a.offset - b.offset })
		for _, offset := range chooseBreaks(gaps[line], start+indent, start+indent+len(bytes.TrimSpace(text)), columns-indent*tabWidth) {
			broken, copied = append(append(broken, code[copied:offset]...), '\n'), offset
		}
	}
	return append(broken, code[copied:]...), nil
}

// chooseBreaks returns where to break the text from start to end, which has so much room.
func chooseBreaks(gaps []gap, start, end, room int) (breaks []int) {
	const columnsPerLevel = 14 // that are worth leaving empty for a break one level higher
	if room < 3*tabWidth {
		return nil // too deep to fit anyway
	}
	for limit := start + room; end > limit; limit = start + room - tabWidth {
		best, least := -1, 0
		for i := 0; i < len(gaps) && (gaps[i].offset <= limit || best < 0); i++ {
			if gaps[i].closes > limit {
				return append(breaks, gaps[i].offset) // gofmt then lays the literal out as a block
			}
			if cost := gaps[i].depth*columnsPerLevel - gaps[i].offset; gaps[i].closes == 0 && (best < 0 || cost < least) {
				best, least = i, cost
			}
		}
		if best < 0 {
			break
		}
		start, gaps = gaps[best].offset, gaps[best+1:]
		breaks = append(breaks, start)
	}
	return breaks
}

// gapsOf returns the gaps of each line.
func gapsOf(tree *ast.File, file *token.File) map[int][]gap {
	gaps := map[int][]gap{}
	// between notes a gap after the token that ends at from, unless the line breaks there already.
	between := func(from, next token.Pos, depth int) {
		if line := file.Line(from); line == file.Line(next) {
			gaps[line] = append(gaps[line], gap{offset: file.Offset(from), depth: depth})
		}
	}
	list := func(opening token.Pos, items []ast.Expr, depth int) {
		for i, item := range items {
			if i > 0 {
				between(items[i-1].End()+1, item.Pos(), depth)
			} else if !opensCalls(item, 4) { // a break after each would make a staircase
				between(opening+1, item.Pos(), depth+3)
			}
		}
	}
	ast.PreorderStack(tree, nil, func(node ast.Node, stack []ast.Node) bool {
		depth := bracketsIn(stack)
		switch n := node.(type) {
		case *ast.BinaryExpr:
			if n.Op == token.LAND || n.Op == token.LOR { // A comparison reads best in one piece.
				depth--
			}
			between(n.OpPos+token.Pos(len(n.Op.String())), n.Y.Pos(), depth+n.Op.Precedence()-1)
		case *ast.SelectorExpr:
			if _, chained := n.X.(*ast.CallExpr); chained {
				between(n.Sel.Pos(), n.Sel.Pos(), depth+2)
			}
		case *ast.CallExpr:
			list(n.Lparen, n.Args, depth+3)
		case *ast.CompositeLit:
			list(n.Lbrace, n.Elts, depth+3)
		case *ast.IndexListExpr:
			list(n.Lbrack, n.Indices, depth+6)
		case *ast.FieldList:
			for i := 1; i < len(n.List); i++ {
				between(n.List[i-1].End()+1, n.List[i].Pos(), depth+6)
			}
		case *ast.FuncLit:
			if line := file.Line(n.Pos()); line == file.Line(n.End()) {
				gaps[line] = append(gaps[line], gap{offset: file.Offset(n.Body.Lbrace) + 1, closes: file.Offset(n.End())})
				return false
			}
		}
		return true
	})
	return gaps
}

// opensCalls reports whether e starts with so many calls of names, each the first argument of the one before.
func opensCalls(e ast.Expr, count int) bool {
	call, ok := e.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return false
	}
	_, isName := call.Fun.(*ast.Ident)
	return isName && (count == 1 || opensCalls(call.Args[0], count-1))
}

// bracketsIn returns the depth that the brackets around a node give it.
func bracketsIn(stack []ast.Node) (depth int) {
	for i, outer := range stack {
		switch n := outer.(type) {
		case *ast.ParenExpr, *ast.CompositeLit:
			depth += 2
		case *ast.CallExpr:
			if i+1 < len(stack) && stack[i+1] != n.Fun {
				depth += 2
			}
		}
	}
	return depth
}
