// Package golang translates a checked program to a Go module: a main.go that
// is meant to be read, a source.go for error reports, and a copy of rt.
//
// Each language has its generator in a package below this one.
package golang

import (
	"fmt"
	"io/fs"
	"strings"

	"github.com/dave/jennifer/jen"
	"golang.org/x/tools/txtar"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/golang/javagen"
	"lpgo/codegen/golang/lpogen"
	"lpgo/codegen/golang/repeatgen"
	"lpgo/codegen/plan"
	"lpgo/codegen/plan/javaplan"
	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

const (
	// modulePath is the path of a module that has not been named. All that lpgo
	// builds have it, so that Go compiles rt only once.
	modulePath = "lpgo"
	// OldestGo is the oldest version of Go that builds an emitted module.
	OldestGo = "1.23"
)

// A Module is the files of a Go module, with main.go first.
type Module []txtar.File

// Main returns the text of main.go.
func (m Module) Main() []byte { return m[0].Data }

// Generate translates a program that was loaded with its types checked.
func Generate(program *frontend.Program, options pass.Options, layout gocode.Layout) (Module, error) {
	module, _, err := GenerateWithOrigins(program, options, layout)
	return module, err
}

// GenerateWithOrigins is Generate, and also says where the lines of main.go come from.
func GenerateWithOrigins(program *frontend.Program, options pass.Options, layout gocode.Layout) (Module, []gocode.Origin, error) {
	var file *gocode.File
	var body []jen.Code
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		file, body = lpogen.Translate(program.File, plan.Make(tree, plan.Compiler, options))
	case *repeat.Program:
		file, body = repeatgen.Translate(program.File, repeatplan.Make(tree, options))
	case *funjava.Program:
		file, body = javagen.Translate(program.File, javaplan.Make(tree, options))
	}
	translation, err := file.Finish(program, body, layout)
	if err != nil {
		return nil, nil, err
	}
	module, err := withRuntime(Module{
		{Name: "main.go", Data: translation.Main},
		{Name: "source.go", Data: translation.Source},
		{Name: "go.mod", Data: fmt.Appendf(nil, "module %s\n\ngo %s\n", modulePath, OldestGo)},
	})
	return module, translation.Origins, err
}

// PlanText describes what the Go of a program is made from.
func PlanText(program *frontend.Program, options pass.Options) string {
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		return plan.Make(tree, plan.Compiler, options).Text(program.File)
	case *repeat.Program:
		return repeatplan.Make(tree, options).Text(program.File)
	}
	return javaplan.Make(program.Tree.(*funjava.Program), options).Text(program.File)
}

// Passes returns the names of all the passes that a program's language has, in order.
func Passes(program *frontend.Program) []string {
	switch program.Tree.(type) {
	case *lpo.Program:
		return pass.Names(plan.Passes)
	case *repeat.Program:
		return pass.Names(repeatplan.Passes)
	}
	return pass.Names(javaplan.Passes)
}

func withRuntime(module Module) (Module, error) {
	entries, err := rt.Files.ReadDir(".")
	for _, entry := range entries {
		if name := entry.Name(); err == nil && name != "embed.go" && !strings.HasSuffix(name, "_test.go") {
			var data []byte
			data, err = fs.ReadFile(rt.Files, name)
			module = append(module, txtar.File{Name: "rt/" + name, Data: data})
		}
	}
	return module, err
}
