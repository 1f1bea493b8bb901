package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"lpgo/frontend"
)

// A client is an editor with one document.
type client struct {
	t          testing.TB
	connection *jsonrpc2.Conn
	published  chan []protocol.Diagnostic
	uri        string
}

type object = map[string]any

func startServer(t testing.TB) *client {
	cmd := exec.Command("lpgo", "lsp")
	stream := struct {
		io.Reader
		io.WriteCloser
	}{must(cmd.StdoutPipe()), must(cmd.StdinPipe())}
	cmd.Stderr = os.Stderr
	must(0, cmd.Start())
	c := &client{t: t, published: make(chan []protocol.Diagnostic, 1)}
	c.connection = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(stream, jsonrpc2.VSCodeObjectCodec{}),
		jsonrpc2.HandlerWithError(func(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
			var params protocol.PublishDiagnosticsParams
			err := json.Unmarshal(*request.Params, &params)
			c.published <- params.Diagnostics
			return nil, err
		}))
	c.call("initialize", object{"capabilities": object{}})
	t.Cleanup(func() {
		c.call("shutdown", nil)
		if c.connection.Notify(context.Background(), "exit", nil); cmd.Wait() != nil {
			t.Errorf("the server ends with %v", cmd.ProcessState)
		}
	})
	return c
}

func (c *client) call(method string, params any) string {
	var answer json.RawMessage
	if err := c.connection.Call(context.Background(), method, params, &answer); err != nil {
		if failure, ok := err.(*jsonrpc2.Error); !ok || failure.Code == jsonrpc2.CodeInternalError {
			c.t.Fatalf("%s %v: %v", method, params, err)
		}
		return err.Error()
	}
	return string(answer)
}

func (c *client) notify(method string, params object) []protocol.Diagnostic {
	must(0, c.connection.Notify(context.Background(), "textDocument/"+method, params))
	select {
	case diagnostics := <-c.published:
		return diagnostics
	case <-time.After(time.Minute):
		c.t.Fatalf("no answer to %v", params)
		return nil
	}
}

func (c *client) open(name, language, text string) []protocol.Diagnostic {
	c.uri = "file:///" + name
	return c.notify("didOpen", object{"textDocument": object{"uri": c.uri, "languageId": language, "version": 1, "text": text}})
}

func (c *client) change(change object) []protocol.Diagnostic {
	return c.notify("didChange", object{"textDocument": object{"uri": c.uri, "version": 2}, "contentChanges": []object{change}})
}

func positionAt(line, character int) object { return object{"line": line, "character": character} }

// ask makes a request with the parameters of every kind, of which each takes its own.
func (c *client) ask(method string, line, character int) string {
	at := positionAt(line, character)
	return c.call("textDocument/"+method, object{
		"textDocument": object{"uri": c.uri}, "position": at, "range": object{"start": at, "end": at}, "newName": "fresh",
		"context": object{"includeDeclaration": true, "diagnostics": []int{}}, "options": object{},
	})
}

var requests = []string{"hover", "definition", "references", "prepareRename", "rename", "completion", "codeAction", "formatting", "semanticTokens/full"}

func TestPositionsCountUTF16(t *testing.T) {
	t.Parallel()
	c := startServer(t)
	const opening = "class P { public static void main(String[] a) {\r\n/* 😀è */ int 𝑥 = 1; System.out.println(𝑥 + "
	span := func(from, to int) string {
		return fmt.Sprintf(`{"start":{"line":1,"character":%d},"end":{"line":1,"character":%d}}`, from, to)
	}
	if got := c.open("p.txt", "plaintext", opening+"true); } }"); len(got) != 1 || string(must(json.Marshal(got[0].Range))) != span(46, 50) {
		t.Errorf("got %+v", got)
	}
	if got := c.change(object{"range": object{"start": positionAt(1, 46), "end": positionAt(1, 50)}, "text": "2"}); len(got) != 0 {
		t.Errorf("got %+v", got)
	}
	for method, want := range map[string]string{
		"hover": `"value":"int"},"range":` + span(41, 43), "definition": span(14, 16), "references": span(41, 43), "rename": span(14, 16) + `,"newText":"fresh"`,
		"completion": `"label":"𝑥"`, "formatting": `class P {\r\n  public`, "semanticTokens/full": "1,0,9,2,0,0,10,3,0,0,0,4,2,3,0,", "foldingRange": "does not offer",
	} {
		if got := c.ask(method, 1, 41); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", method, got, want)
		}
	}
}

func TestTheEditorsLanguageComesBeforeTheGuess(t *testing.T) {
	t.Parallel()
	c := startServer(t)
	for language, errors := range map[string]int{"plaintext": 0, "lists": 0, "dicts": 1} {
		if got := c.open("p.txt", language, "print 2 - 1"); len(got) != errors {
			t.Errorf("%s: got %+v", language, got)
		}
	}
}

func TestNoPrefixOfAnExampleMakesTheServerFail(t *testing.T) {
	t.Parallel()
	c, stride := startServer(t), map[bool]int{true: 1, false: 37}[thorough]
	for _, path := range examplePrograms() {
		text := read(path)
		c.open(filepath.Base(path), "", "")
		for end := 0; end <= len(text); end += stride {
			_, invalid := frontend.Load(opened(text[:end], nil).File, frontend.OfFile(path), frontend.Checked)
			if got := c.change(object{"text": text[:end]}); invalid != nil && (len(got) == 0 || !strings.HasPrefix(got[0].Message, invalid.Message)) {
				t.Errorf("%s: got %+v", text[:end], got)
			}
			for _, method := range requests {
				c.ask(method, strings.Count(text[:end], "\n"), end-strings.LastIndex(text[:end], "\n")-1)
			}
		}
	}
}

func TestNeovimDrivesTheServer(t *testing.T) {
	t.Parallel()
	if need(t, "nvim"); exec.Command("nvim", "--clean", "--headless", "-c", `if has("nvim-0.11") | quit | else | cquit | endif`).Run() != nil {
		t.Skip("Neovim is older than 0.11")
	}
	// The configuration is the manual's own.
	_, setUp, _ := strings.Cut(read("../docs/editors.md"), "```lua\n")
	setUp, _, _ = strings.Cut(setUp, "```")
	dir := t.TempDir()
	program := write(t, dir, "p.dicts", "// perché 😀\nvar total = [1:2]\nprint   totla")
	cmd := exec.Command("nvim", "--headless", "-i", "NONE", "-n", "-u", write(t, dir, "init.lua", setUp), program, "-c", "luafile testdata/neovim.lua")
	cmd.Env = append(os.Environ(), "XDG_STATE_HOME="+dir, "XDG_CONFIG_HOME="+dir)
	if got := finish(t, cmd); got.status != 0 || read(program) != "// perché 😀\nvar sums = [1:2];\nprint sums\n" {
		t.Errorf("got %+v and %q", got, read(program))
	}
}

// BenchmarkEdit times the server's answer to an edit of a 1,000-line program, over `lpgo check` on it.
func BenchmarkEdit(b *testing.B) {
	body := strings.Repeat("for (var p of d) {\n  d = d[fst p:snd p * 3 + d[0]];\n  if (d[0] == 7) { print d }\n};\n", 125)
	for name, middle := range map[string]string{"right": "print 1;\n", "wrong": "print (1 + ;\n"} {
		b.Run(name, func(b *testing.B) {
			c, text, path := startServer(b), "var d = [0:1];\n"+body+middle+body+"print 1", filepath.Join(b.TempDir(), "p.dicts")
			must(0, os.WriteFile(path, []byte(text), 0o600))
			c.open("p.dicts", "dicts", text)
			var served, checked time.Duration
			for b.Loop() {
				start := time.Now()
				c.change(object{"text": text})
				middle := time.Now()
				exec.Command("lpgo", "check", path).Run()
				served, checked = served+middle.Sub(start), checked+time.Since(middle)
			}
			b.ReportMetric(served.Seconds()*1000/float64(b.N), "ms/edit")
			b.ReportMetric(served.Seconds()/checked.Seconds(), "x-check")
		})
	}
}
