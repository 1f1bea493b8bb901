package lsp

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"lpgo/frontend/editor"
	"lpgo/frontend/source"
)

// at answers a request about a position.
func at[T any](s *server, p protocol.TextDocumentPositionParams, answer func(*document, int32) (T, error)) (none T, err error) {
	d, err := s.document(p.TextDocument)
	if err != nil {
		return none, err
	}
	return answer(d, d.offset(p.Position))
}

func (s *server) hover(_ *glsp.Context, p *protocol.HoverParams) (*protocol.Hover, error) {
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) (*protocol.Hover, error) {
		label, found := d.TypeAt(offset)
		if !found {
			return nil, nil
		}
		return &protocol.Hover{Contents: protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: label.Text}, Range: new(d.rangeOf(label.Span))}, nil
	})
}

func (d *document) locations(places []source.Span) []protocol.Location {
	all := []protocol.Location{}
	for _, place := range places {
		all = append(all, d.location(place))
	}
	return all
}

func (s *server) definition(_ *glsp.Context, p *protocol.DefinitionParams) (any, error) {
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) ([]protocol.Location, error) {
		return d.locations(d.Definitions(offset)), nil
	})
}

func (s *server) references(_ *glsp.Context, p *protocol.ReferenceParams) ([]protocol.Location, error) {
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) ([]protocol.Location, error) {
		return d.locations(d.References(offset, p.Context.IncludeDeclaration)), nil
	})
}

func (s *server) prepareRename(_ *glsp.Context, p *protocol.PrepareRenameParams) (any, error) {
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) (protocol.Range, error) {
		name, found := d.NameAt(offset)
		if !found {
			return protocol.Range{}, errors.New("there is no name here")
		}
		return d.rangeOf(name), nil
	})
}

func (s *server) rename(_ *glsp.Context, p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) (*protocol.WorkspaceEdit, error) {
		edits, err := d.Rename(offset, p.NewName)
		return d.change(edits...), err
	})
}

func (d *document) change(edits ...source.Edit) *protocol.WorkspaceEdit {
	return &protocol.WorkspaceEdit{Changes: map[protocol.DocumentUri][]protocol.TextEdit{d.uri: d.textEdits(edits...)}}
}

func (d *document) textEdits(edits ...source.Edit) []protocol.TextEdit {
	all := []protocol.TextEdit{}
	for _, e := range edits {
		all = append(all, protocol.TextEdit{Range: d.rangeOf(e.Span), NewText: strings.ReplaceAll(e.Text, "\n", d.lineEnd)})
	}
	return all
}

func (s *server) completion(_ *glsp.Context, p *protocol.CompletionParams) (any, error) {
	kinds := map[editor.Role]protocol.CompletionItemKind{
		editor.Keyword: protocol.CompletionItemKindKeyword, editor.Variable: protocol.CompletionItemKindVariable, editor.Parameter: protocol.CompletionItemKindVariable,
		editor.Function: protocol.CompletionItemKindFunction, editor.Interface: protocol.CompletionItemKindInterface,
	}
	return at(s, p.TextDocumentPositionParams, func(d *document, offset int32) ([]protocol.CompletionItem, error) {
		items := []protocol.CompletionItem{}
		for i, symbol := range d.Completions(offset) {
			items = append(items, protocol.CompletionItem{Label: symbol.Name, Kind: new(kinds[symbol.Role]), Detail: &symbol.Detail, SortText: new(fmt.Sprintf("%06d", i))})
		}
		return items, nil
	})
}

func (s *server) codeAction(_ *glsp.Context, p *protocol.CodeActionParams) (any, error) {
	d, err := s.document(p.TextDocument)
	if err != nil {
		return nil, err
	}
	actions := []protocol.CodeAction{}
	for _, problem := range d.Problems {
		if own := d.rangeOf(problem.Span); problem.Fix != nil && own.Start.Line <= p.Range.End.Line && p.Range.Start.Line <= own.End.Line {
			title, _, _ := strings.Cut(problem.Help, " Otherwise, ")
			actions = append(actions, protocol.CodeAction{
				Title: title, Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(true),
				Diagnostics: []protocol.Diagnostic{d.diagnostic(problem)}, Edit: d.change(*problem.Fix),
			})
		}
	}
	return actions, nil
}

func (s *server) formatting(_ *glsp.Context, p *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d, err := s.document(p.TextDocument)
	if err != nil {
		return nil, err
	}
	if text, parses := d.Formatted(); parses && text != d.text {
		edits := d.textEdits(source.Edit{Span: source.Span{End: int32(len(d.text))}, Text: text})
		if end := &edits[0].Range.End; end.Character > 0 { // or Neovim would add a line end of its own to the final one
			*end = protocol.Position{Line: end.Line + 1}
		}
		return edits, nil
	}
	return d.textEdits(), nil
}

// semanticTokens gives a comment of several lines a token on each, since not every editor takes a longer one.
func (s *server) semanticTokens(_ *glsp.Context, p *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	d, err := s.document(p.TextDocument)
	if err != nil {
		return nil, err
	}
	tokens, previous := &protocol.SemanticTokens{Data: []protocol.UInteger{}}, int32(0)
	for _, colour := range d.Colours() {
		start := colour.Start
		for line := range strings.Lines(d.text[colour.Start:colour.End]) {
			// Each token is placed from the one before, or from the start of its line.
			gap := d.text[previous:start]
			lines, column := protocol.UInteger(strings.Count(gap, "\n")), units(gap[strings.LastIndexByte(gap, '\n')+1:])
			if length := units(strings.TrimSuffix(line, "\n")); length > 0 {
				tokens.Data, previous = append(tokens.Data, lines, column, length, protocol.UInteger(slices.Index(editor.Roles, colour.Role)), 0), start
			}
			start += int32(len(line))
		}
	}
	return tokens, nil
}
