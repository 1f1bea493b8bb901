// Package gocode is what the three code generators share, on top of jennifer:
// expressions with no needless brackets, legal names, the user's comments, the
// places of run-time errors, and the cutting of code too large for Go.
package gocode

import (
	"path/filepath"
	"strconv"

	"github.com/dave/jennifer/jen"

	"lpgo/frontend/source"
)

// Runtime is the import path of rt, in lpgo and in an emitted module alike.
const Runtime = "lpgo/rt"

// RT returns a name that rt exports.
func RT(name string) *jen.Statement { return jen.Qual(Runtime, name) }

// A File is a main.go in the making.
type File struct {
	Names
	Widest   int // see rt.Source
	source   *source.File
	opening  []string         // The lines of the program's opening comment.
	comments []source.Comment // those not yet placed
	placed   int32            // the offset up to which the source has been laid out
	sites    []source.Span
	origins  []source.Span // of the statements

	before, after []jen.Code // the declarations around main and the program's function
}

// NewFile starts the translation of a file that has the given comments and names.
func NewFile(file *source.File, comments []source.Comment, userNames []string) *File {
	f := &File{Names: newNames(userNames), source: file, comments: comments}
	f.opening = f.takeOpening()
	return f
}

// Declare adds declarations above func main.
func (f *File) Declare(code ...jen.Code) { f.before = append(f.before, code...) }

// DeclareLater adds declarations at the end of the file.
func (f *File) DeclareLater(code ...jen.Code) { f.after = append(f.after, code...) }

// Blank returns an empty line.
func Blank() jen.Code { return jen.Empty() }

// assemble returns main.go for a program with the given body, and the name by
// which it refers to the program's source.
func (f *File) assemble(language string, body []jen.Code) (main *jen.File, sourceName string) {
	run, sourceName := f.Fresh("run"), f.Fresh("source")
	main = jen.NewFile("main")
	main.ImportNames(map[string]string{Runtime: "rt", "slices": "slices"})
	for _, line := range f.opening { // gofmt would rewrite them if they were the package's doc comment.
		main.HeaderComment(line)
	}
	main.PackageComment("// Translated by lpgo from " + strconv.QuoteToGraphic(filepath.Base(f.source.Name)) + " (" + language + ").")
	entry := []jen.Code{
		jen.Func().Id("main").Params().Block(
			jen.Comment(sourceName+", defined in source.go, lets a run-time error quote the original program."),
			RT("Main").Call(jen.Id(run), jen.Id(sourceName)),
		),
		Blank(),
		jen.Func().Id(run).Params().Block(append(body, f.CommentsBefore(int32(len(f.source.Text)))...)...),
	}
	for _, section := range [][]jen.Code{f.before, entry, f.after} {
		for _, code := range section {
			main.Add(code)
		}
		main.Add(Blank())
	}
	return main, sourceName
}
