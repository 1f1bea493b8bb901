package gocode

import (
	"bytes"
	"go/token"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"lpgo/frontend/source"
)

// An Origin says which statement a line of main.go starts to translate.
type Origin struct {
	GoLine int
	source.Span
}

// Until gofmt has settled the lines, a statement's Go starts with a word of originMark and a number.
const originMark = "ǁ"

func (f *File) from(at source.Span, code []jen.Code) (marked []jen.Code) {
	f.origins = append(f.origins, at)
	for _, line := range code {
		marked = append(marked, jen.Id(originMark+strconv.Itoa(len(f.origins)-1)).Add(line))
	}
	return marked
}

func isWord(kind token.Token) bool { return kind == token.IDENT || kind.IsKeyword() }

// unmarkOrigins removes the marks, and returns their places by the count of words before each.
func (f *File) unmarkOrigins(code []byte) (plain []byte, starts map[int]source.Span) {
	starts = map[int]source.Span{}
	words, copied := 0, 0
	scan(code, func(offset int, kind token.Token, text string) {
		if number, marked := strings.CutPrefix(text, originMark); marked {
			origin, _ := strconv.Atoi(number)
			starts[words] = f.origins[origin] // the innermost statement's mark comes last
			plain, copied = append(plain, code[copied:offset]...), offset+len(text)
			if code[copied] == '\n' { // the statement has come to nothing, so it gets no line
				copied++
			}
		} else if isWord(kind) && !strings.HasPrefix(text, siteMark) {
			words++
		}
	})
	return append(plain, code[copied:]...), starts
}

func locateOrigins(code []byte, starts map[int]source.Span) (origins []Origin) {
	words, counted, line := 0, 0, 1
	scan(code, func(offset int, kind token.Token, _ string) {
		if !isWord(kind) {
			return
		}
		if at, starting := starts[words]; starting {
			line, counted = line+bytes.Count(code[counted:offset], []byte("\n")), offset
			origins = append(origins, Origin{line, at})
		}
		words++
	})
	return origins
}
