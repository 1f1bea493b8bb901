package gocode

import (
	"bytes"
	"fmt"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A run-time error finds its place in the source from the line of main.go that
// is on the stack: see rt.Site. Lines are known only after gofmt, so a call
// that can fail first carries its number in its name, after siteMark. An index or a
// division has the two as a word of their own, before its `[` or `/`.
const siteMark = "ǂ"

// Failing returns the name of a function or method of rt, marked so that a
// fault in the call is reported at the given place.
func (f *File) Failing(name string, at source.Span) string {
	f.sites = append(f.sites, at)
	return name + siteMark + strconv.Itoa(len(f.sites)-1)
}

// Check returns the mark of a check that Go itself makes, at the given place.
func (f *File) Check(at source.Span) jen.Code { return jen.Id(f.Failing("", at)) }

// isCounted reports whether a site may be at a token. gofmt neither adds nor removes any of those.
func isCounted(kind token.Token) bool {
	return kind == token.IDENT || kind == token.LBRACK || kind == token.QUO
}

// onceMark ends a name from rt, in a call that is in no loop.
const onceMark = "ǀ"

// Once returns the name of a function or method of rt, marked so that a build calls its
// twin that is not inlined: Go spends milliseconds on each call that it inlines.
// Go that is to be read keeps the plain name.
func Once(name string) string { return name + onceMark }

// Deeper returns the last argument of a call from a function that is told its depth in the variable called depth.
func (f *File) Deeper(depth string, call source.Span) Expr {
	return Atom(jen.Id(depth)).Method(f.Failing("Next", call))
}

// DepthAfter returns the last argument of a call from a function whose depth is known.
func DepthAfter(known int) Expr {
	if known == 0 {
		return Atom(RT("FirstCall"))
	}
	return Binary(Atom(RT("FirstCall")), token.ADD, Int(int64(known)))
}

// A Layout says what main.go is laid out for.
type Layout uint8

// The layouts.
const (
	// ForReading is gofmt, with long lines broken. Where one line has several calls that can
	// fail, an error underlines them all.
	ForReading Layout = iota
	// ForBuilding adds a line break inside each such call, so an error has its exact place.
	// It also follows [Once].
	ForBuilding
)

// A Translation is the Go of a program.
type Translation struct {
	Main    []byte
	Source  []byte // holds what an error quotes
	Origins []Origin
}

// Finish returns the translation whose function has a body.
func (f *File) Finish(program *frontend.Program, body []jen.Code, layout Layout) (t *Translation, err error) {
	main, sourceName := f.assemble(program.Language.Name, body)
	main.NoFormat = true
	var marked bytes.Buffer
	if err := main.Render(&marked); err != nil {
		return nil, err
	}
	mainGo, starts := f.unmarkOrigins(marked.Bytes())
	mainGo, places := f.unmark(mainGo, layout)
	if layout == ForReading {
		if mainGo, err = formatted(mainGo); err != nil {
			return nil, fmt.Errorf("the generated Go is not valid: %w", err)
		}
	}
	mainGo, sites := locate(mainGo, places, layout)
	sourceGo, err := f.sourceFile(sourceName, program, sites)
	return &Translation{mainGo, sourceGo, locateOrigins(mainGo, starts)}, err
}

// scan calls visit for each token of code.
func scan(code []byte, visit func(offset int, kind token.Token, text string)) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(code))
	s.Init(file, code, nil, 0)
	for at, kind, text := s.Scan(); kind != token.EOF; at, kind, text = s.Scan() {
		visit(file.Offset(at), kind, text)
	}
}

// unmark removes the marks, and returns their places by the count of tokens up to each.
func (f *File) unmark(code []byte, layout Layout) (plain []byte, places map[int]source.Span) {
	places = map[int]source.Span{}
	tokens, copied := 0, 0
	scan(code, func(offset int, kind token.Token, text string) {
		if !isCounted(kind) {
			return
		}
		name, number, canFail := strings.Cut(text, siteMark)
		if canFail {
			site, _ := strconv.Atoi(number)
			places[tokens+1] = f.sites[site]
		}
		if !canFail || name != "" {
			tokens++
		}
		name, once := strings.CutSuffix(name, onceMark)
		if once && layout == ForBuilding {
			name += "Outlined"
		}
		if canFail || once {
			plain, copied = append(append(plain, code[copied:offset]...), name...), offset+len(text)
		}
	})
	return append(plain, code[copied:]...), places
}

// locate lays out code, and returns the site of each line with something that can
// fail. Go counts that as being on the line of its opening bracket, or of its operator.
func locate(code []byte, places map[int]source.Span, layout Layout) (laidOut []byte, sites []rt.Site) {
	tokens, copied, line := 0, 0, int32(1)
	var pending source.Span
	scan(code, func(offset int, kind token.Token, _ string) {
		isSite := kind == token.LPAREN
		if isCounted(kind) {
			tokens++
			if place, marked := places[tokens]; marked {
				pending, isSite = place, kind != token.IDENT
			}
		}
		if !isSite || pending == (source.Span{}) {
			return
		}
		line += int32(bytes.Count(code[copied:offset], []byte("\n")))
		laidOut, copied = append(laidOut, code[copied:offset+1]...), offset+1
		if last := len(sites) - 1; last >= 0 && sites[last].GoLine == line {
			sites[last].Start, sites[last].End = min(sites[last].Start, pending.Start), max(sites[last].End, pending.End)
		} else {
			sites = append(sites, rt.Site{GoLine: line, Start: pending.Start, End: pending.End})
		}
		if pending = (source.Span{}); layout == ForBuilding {
			laidOut, line = append(laidOut, '\n'), line+1
		}
	})
	return append(laidOut, code[copied:]...), sites
}
