package golang

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"
)

// A declaration is one at the top level of a file of rt.
type declaration struct {
	ast.Decl
	file       string
	directives []byte
	imports    []*ast.ImportSpec // of its file
	kept       bool
}

// Trimmed returns the module with only the parts of rt that the program can
// reach, mostly in one file and without comments, so that it fits the Go Playground.
func (m Module) Trimmed() (Module, error) {
	platformFile := regexp.MustCompile(`_(amd64|linux|darwin|windows|posix|other)\.(go|s)$`)
	directive := regexp.MustCompile(`(?m)^//go:.*\n`)
	var trimmed Module
	var declarations []*declaration
	positions, used, headers := token.NewFileSet(), map[string]bool{}, map[string][]byte{}
	for _, file := range m {
		inRuntime := strings.HasPrefix(file.Name, "rt/")
		if !inRuntime {
			trimmed = append(trimmed, file)
		}
		if path.Ext(file.Name) != ".go" {
			continue
		}
		tree, err := parser.ParseFile(positions, file.Name, file.Data, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		if !inRuntime {
			noteNames(tree, used)
			continue
		}
		home, end := "rt/rt.go", positions.Position(tree.Package).Offset
		if platformFile.MatchString(file.Name) {
			home, headers[file.Name] = file.Name, directive.Find(file.Data[:end])
		}
		for _, d := range tree.Decls {
			before := file.Data[end:positions.Position(d.Pos()).Offset]
			declarations = append(declarations, &declaration{Decl: d, file: home, directives: directive.Find(before), imports: tree.Imports})
			end = positions.Position(d.End()).Offset
		}
	}

	kept := reachable(declarations, used)
	for _, name := range slices.Sorted(maps.Keys(kept)) {
		text, err := printFile(positions, headers[name], kept[name])
		if err != nil {
			return nil, err
		}
		trimmed = append(trimmed, txtar.File{Name: name, Data: text})
	}
	for _, file := range m {
		if base, ok := strings.CutSuffix(file.Name, ".s"); ok && kept[base+".go"] != nil {
			trimmed = append(trimmed, file)
		}
	}
	return trimmed, nil
}

// reachable returns, by file, the declarations that the used names lead to. It
// goes by spelling alone, which keeps a little too much, but needs no type checker.
func reachable(declarations []*declaration, used map[string]bool) map[string][]*declaration {
	for grown := true; grown; {
		grown = false
		for _, d := range declarations {
			if !d.kept && isWanted(d.Decl, used) {
				d.kept, grown = true, true
				noteNames(d.Decl, used)
			}
		}
	}
	kept := map[string][]*declaration{}
	for _, d := range declarations {
		if d.kept {
			kept[d.file] = append(kept[d.file], d)
		}
	}
	return kept
}

func isWanted(d ast.Decl, used map[string]bool) bool {
	if function, ok := d.(*ast.FuncDecl); ok {
		if function.Recv == nil {
			return used[function.Name.Name]
		}
		for node := range ast.Preorder(function.Recv.List[0].Type) {
			if receiver, ok := node.(*ast.Ident); ok {
				// The standard library calls these two methods.
				return used[receiver.Name] && (used["."+function.Name.Name] || function.Name.Name == "Error" || function.Name.Name == "Unwrap")
			}
		}
	}
	return slices.ContainsFunc(d.(*ast.GenDecl).Specs, func(spec ast.Spec) bool {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			return used[spec.Name.Name]
		case *ast.ValueSpec:
			return slices.ContainsFunc(spec.Names, func(name *ast.Ident) bool { return used[name.Name] })
		}
		return false
	})
}

// noteNames adds the names that a tree uses, with a dot before those of fields and methods.
func noteNames(tree ast.Node, names map[string]bool) {
	ast.Inspect(tree, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident:
			names[node.Name] = node.Name != "_"
		case *ast.SelectorExpr:
			if fmt.Sprint(node.X) == "rt" {
				return true
			}
			names["."+node.Sel.Name] = true
			noteNames(node.X, names)
			return false
		case *ast.Field:
			for _, name := range node.Names {
				names["."+name.Name] = true
			}
			noteNames(node.Type, names)
			return false
		case *ast.FuncDecl: // whose own name is no use of it
			noteNames(node.Type, names)
			if node.Body != nil {
				noteNames(node.Body, names)
			}
			return false
		}
		return true
	})
}

func printFile(positions *token.FileSet, header []byte, declarations []*declaration) ([]byte, error) {
	var body bytes.Buffer
	imports := map[string]bool{}
	for _, d := range declarations {
		body.WriteString("\n\n" + string(d.directives))
		if err := format.Node(&body, positions, d.Decl); err != nil {
			return nil, err
		}
		for node := range ast.Preorder(d.Decl) {
			for _, imported := range d.imports {
				if selector, ok := node.(*ast.SelectorExpr); ok && fmt.Sprint(selector.X) == path.Base(strings.Trim(imported.Path.Value, `"`)) {
					imports["import "+imported.Path.Value+"\n"] = true
				}
			}
		}
	}
	return format.Source(fmt.Appendf(nil, "%s\npackage rt\n\n%s%s", header, strings.Join(slices.Sorted(maps.Keys(imports)), ""), &body))
}
