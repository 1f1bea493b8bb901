// Package lsp is `lpgo lsp`: it carries the language server protocol to package editor and back.
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"sync/atomic"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"lpgo/frontend"
	"lpgo/frontend/editor"
)

// A server answers one request at a time, in order.
type server struct {
	version   string
	fallback  *frontend.Language // of a document that names none; nil for a guess
	documents map[protocol.DocumentUri]*document
	protocol  protocol.Handler
	isShut    atomic.Bool
}

// Serve talks to an editor until that ends the connection. It fails if that comes before `shutdown`.
func Serve(ctx context.Context, stream io.ReadWriteCloser, version string, fallback *frontend.Language) error {
	s := &server{version: version, fallback: fallback, documents: map[protocol.DocumentUri]*document{}}
	s.protocol = protocol.Handler{
		Initialize:                     s.initialize,
		Shutdown:                       func(*glsp.Context) error { s.isShut.Store(true); return nil },
		TextDocumentDidOpen:            s.didOpen,
		TextDocumentDidChange:          s.didChange,
		TextDocumentDidClose:           s.didClose,
		TextDocumentCodeAction:         s.codeAction,
		TextDocumentHover:              s.hover,
		TextDocumentDefinition:         s.definition,
		TextDocumentReferences:         s.references,
		TextDocumentPrepareRename:      s.prepareRename,
		TextDocumentRename:             s.rename,
		TextDocumentCompletion:         s.completion,
		TextDocumentSemanticTokensFull: s.semanticTokens,
		TextDocumentFormatting:         s.formatting,
	}
	connection := jsonrpc2.NewConn(ctx, jsonrpc2.NewBufferedStream(stream, jsonrpc2.VSCodeObjectCodec{}),
		jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed(), jsonrpc2.SetLogger(log.New(log.Writer(), "lpgo: ", 0)))
	select {
	case <-connection.DisconnectNotify():
	case <-ctx.Done():
	}
	if !s.isShut.Load() {
		return errors.New("the editor left with no `shutdown`; `lpgo lsp` is for an editor to start")
	}
	return nil
}

// The protocol's own codes of error.
const (
	notInitialized = -32002
	requestFailed  = -32803
)

func (s *server) handle(ctx context.Context, connection *jsonrpc2.Conn, request *jsonrpc2.Request) (result any, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprintf("internal error: %v; please report it, with the program", problem)}
		}
	}()
	if request.Method == string(protocol.MethodExit) {
		return nil, connection.Close()
	}
	call := &glsp.Context{Method: request.Method, Notify: func(method string, params any) { _ = connection.Notify(ctx, method, params) }}
	if request.Params != nil {
		call.Params = *request.Params
	}
	isReady := s.protocol.IsInitialized() || request.Method == string(protocol.MethodInitialize)
	switch result, isKnown, isWellFormed, err := s.protocol.Handle(call); {
	case request.Notif && (!isKnown || !isReady):
		return nil, nil
	case !isReady:
		return nil, &jsonrpc2.Error{Code: notInitialized, Message: "the server is not running"}
	case !isKnown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "lpgo does not offer " + request.Method}
	case !isWellFormed:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: fmt.Sprint(err)}
	case err != nil:
		return nil, &jsonrpc2.Error{Code: requestFailed, Message: err.Error()}
	default:
		return result, nil
	}
}

func (s *server) initialize(*glsp.Context, *protocol.InitializeParams) (any, error) {
	legend := protocol.SemanticTokensLegend{TokenModifiers: []string{}}
	for _, role := range editor.Roles {
		legend.TokenTypes = append(legend.TokenTypes, string(role))
	}
	offered := s.protocol.CreateServerCapabilities()
	offered.SemanticTokensProvider = protocol.SemanticTokensOptions{Legend: legend, Full: true}
	offered.RenameProvider = protocol.RenameOptions{PrepareProvider: new(true)}
	offered.CompletionProvider.TriggerCharacters = []string{"."}
	return protocol.InitializeResult{Capabilities: offered, ServerInfo: &protocol.InitializeResultServerInfo{Name: "lpgo", Version: &s.version}}, nil
}
