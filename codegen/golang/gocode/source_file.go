package gocode

import (
	"bytes"

	"github.com/dave/jennifer/jen"

	"lpgo/frontend"
	"lpgo/rt"
)

// sourceFile returns source.go, which declares an rt.Source under a name.
func (f *File) sourceFile(name string, program *frontend.Program, sites []rt.Site) ([]byte, error) {
	field := func(name string, value any) jen.Code { return jen.Id(name).Op(":").Lit(value) }
	lines := jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}
	table := make([]jen.Code, len(sites))
	for i, site := range sites {
		table[i] = jen.Values(field("GoLine", int(site.GoLine)), field("Start", int(site.Start)), field("End", int(site.End)))
	}
	fields := []jen.Code{
		field("Name", program.File.Name), field("Language", program.Language.Name), field("Text", program.File.Text),
		jen.Id("Sites").Op(":").Index().Add(RT("Site")).Custom(lines, table...),
	}
	if f.Widest > 0 {
		fields = append(fields, field("Widest", f.Widest))
	}
	hints := jen.Dict{}
	for name, help := range program.Hints() {
		hints[jen.Lit(name)] = jen.Lit(help)
	}
	if len(hints) > 0 {
		fields = append(fields, jen.Id("Hints").Op(":").Map(jen.String()).String().Values(hints))
	}

	file := jen.NewFile("main")
	file.ImportName(Runtime, "rt")
	file.Comment(name + " lets a run-time error quote the program, given the line of main.go that failed.")
	file.Var().Id(name).Op("=").Op("&").Add(RT("Source")).Custom(lines, fields...)
	var text bytes.Buffer
	err := file.Render(&text)
	return text.Bytes(), err
}
