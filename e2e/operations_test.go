package e2e

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"

	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/interp"
	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A new operation that an engine has no code for must not be taken for another.
func TestEnginesRefuseAnUnknownOperation(t *testing.T) {
	t.Parallel()
	engines := map[string]func(*frontend.Program, pass.Options){
		"the interpreter": func(program *frontend.Program, options pass.Options) {
			_ = interp.Run(context.Background(), program, options, rt.NewOutput(io.Discard, false))
		},
		"the compiler": func(program *frontend.Program, options pass.Options) {
			_, _ = golang.Generate(program, options, gocode.ForReading)
		},
	}
	for name, text := range map[string]string{
		"integers.lists": "var x = 7; x = x * 2", "a.lists": "var l = [1]; l = l @ l", "a.vectors": "var v = [0;30]; v = v + v",
		"a.dicts": "var d = [0:1]; d = d[0:2]", "a.sets": "var s = {1}; s = s ++ s", "a.matrices": "var v = [true]; var w = v @ v",
	} {
		for engine, run := range engines {
			for _, options := range []pass.Options{pass.O0, {}} {
				// The last statement gets the operation once the plan is finished.
				options.After = func(after string, p pass.Plan) {
					if stmts := p.(*plan.Plan).Body.Stmts; after == "count" || after == "share" && options.Unoptimised {
						stmts[len(stmts)-1].Value.Op = &plan.Op{Name: "%"}
					}
				}
				program, err := frontend.Load(&source.File{Text: text}, frontend.OfFile(name), frontend.Checked)
				if err != nil {
					t.Fatal(err)
				}
				func() {
					defer func() {
						if got := fmt.Sprint(recover()); !strings.HasPrefix(got, engine+" has no operation %") {
							t.Errorf("%s, %s: got %s", text, engine, got)
						}
					}()
					run(program, options)
				}()
			}
		}
	}
}
