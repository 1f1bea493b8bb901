package lsp

import (
	"cmp"
	"errors"
	"strings"
	"unicode/utf16"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"lpgo/frontend"
	"lpgo/frontend/editor"
	"lpgo/frontend/source"
)

// A document is a text that the editor has open. Its line ends are kept as "\n", which moves no position.
type document struct {
	*editor.Document
	uri      protocol.DocumentUri
	language *frontend.Language // nil for a guess
	lineEnd  string
	text     string
	lines    source.LineTable
}

var lineEnds = []string{"\r\n", "\n", "\r", "\n"}

// set keeps the width of a byte-order mark, which some editors count as a character.
func (d *document) set(text string) {
	d.text = strings.NewReplacer(lineEnds...).Replace(text)
	if rest, isMarked := strings.CutPrefix(d.text, "\ufeff"); isMarked {
		d.text = " " + rest
	}
	d.lines = source.Lines(d.text)
}

// position counts in UTF-16, as the protocol does.
func (d *document) position(offset int32) protocol.Position {
	line := d.lines.Of(offset) - 1
	return protocol.Position{Line: protocol.UInteger(line), Character: units(d.text[d.lines[line]:offset])}
}

func units(text string) (count protocol.UInteger) {
	for _, r := range text {
		count += protocol.UInteger(utf16.RuneLen(r))
	}
	return count
}

func (d *document) rangeOf(s source.Span) protocol.Range {
	return protocol.Range{Start: d.position(s.Start), End: d.position(s.End)}
}

// offset takes a position past the end of a line, or of the text, for that end.
func (d *document) offset(p protocol.Position) int32 {
	if int(p.Line) >= len(d.lines) {
		return int32(len(d.text))
	}
	start, passed := d.lines[p.Line], protocol.UInteger(0)
	for i, r := range d.text[start:] {
		if passed >= p.Character || r == '\n' {
			return start + int32(i)
		}
		passed += protocol.UInteger(utf16.RuneLen(r))
	}
	return int32(len(d.text))
}

func (s *server) document(id protocol.TextDocumentIdentifier) (*document, error) {
	if d := s.documents[id.URI]; d != nil {
		return d, nil
	}
	return nil, errors.New("the document is not open")
}

func (s *server) didOpen(call *glsp.Context, p *protocol.DidOpenTextDocumentParams) error {
	item := p.TextDocument
	d := &document{uri: item.URI, lineEnd: source.LineEnd(item.Text), language: cmp.Or(frontend.Named(item.LanguageID), frontend.OfFile(item.URI), s.fallback)}
	s.documents[item.URI] = d
	d.set(item.Text)
	d.review(call, item.Version)
	return nil
}

func (s *server) didChange(call *glsp.Context, p *protocol.DidChangeTextDocumentParams) error {
	d, err := s.document(p.TextDocument.TextDocumentIdentifier)
	if err != nil {
		return err
	}
	for _, change := range p.ContentChanges {
		switch c := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			d.lineEnd = source.LineEnd(c.Text)
			d.set(c.Text)
		case protocol.TextDocumentContentChangeEvent:
			start := d.offset(c.Range.Start)
			d.set(source.Edit{Span: source.Span{Start: start, End: max(start, d.offset(c.Range.End))}, Text: c.Text}.Apply(d.text))
		}
	}
	d.review(call, p.TextDocument.Version)
	return nil
}

func (s *server) didClose(call *glsp.Context, p *protocol.DidCloseTextDocumentParams) error {
	delete(s.documents, p.TextDocument.URI)
	call.Notify(protocol.ServerTextDocumentPublishDiagnostics, protocol.PublishDiagnosticsParams{URI: p.TextDocument.URI, Diagnostics: []protocol.Diagnostic{}})
	return nil
}

// review analyses the text, and publishes its problems.
func (d *document) review(call *glsp.Context, version protocol.Integer) {
	d.Document = editor.Open(&source.File{Name: d.uri, Text: d.text}, d.language)
	published := protocol.PublishDiagnosticsParams{URI: d.uri, Version: new(protocol.UInteger(version)), Diagnostics: []protocol.Diagnostic{}}
	for i, problem := range d.Problems {
		if i == 0 && d.Guessed {
			problem.Explained(byEditor)
		}
		published.Diagnostics = append(published.Diagnostics, d.diagnostic(problem))
	}
	call.Notify(protocol.ServerTextDocumentPublishDiagnostics, published)
}

func byEditor(language string) string {
	if language == "" {
		return "set the file's language in the editor, or its extension, to choose another"
	}
	return "set the file's language to " + language + " in the editor"
}

func (d *document) diagnostic(problem *frontend.Error) protocol.Diagnostic {
	lines, severity := []string{problem.Message}, protocol.DiagnosticSeverityError
	if problem.Help != "" {
		lines = append(lines, "help: "+problem.Advice(d.File))
	}
	for _, note := range problem.Notes {
		lines = append(lines, "note: "+note)
	}
	if problem.Kind == source.Warning {
		severity = protocol.DiagnosticSeverityWarning
	}
	result := protocol.Diagnostic{
		Range: d.rangeOf(problem.Span), Severity: &severity, Source: new("lpgo"), Message: strings.Join(lines, "\n"),
		Code: &protocol.IntegerOrString{Value: string(problem.Kind)},
	}
	if problem.Origin != (source.Span{}) {
		result.RelatedInformation = []protocol.DiagnosticRelatedInformation{{Location: d.location(problem.Origin), Message: problem.Help}}
	}
	return result
}

func (d *document) location(s source.Span) protocol.Location {
	return protocol.Location{URI: d.uri, Range: d.rangeOf(s)}
}
