//go:build browser

package browser

import (
	"context"
	"encoding/json"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"lpgo/codegen/process"
	"lpgo/e2e/internal/coursework"
)

// startVSCode serves VS Code with the packed extension, and returns its address.
func startVSCode(t *testing.T, dir string) string {
	settings, _ := json.Marshal(map[string]any{"lpgo.path": dir + "/lpgo", "workbench.startupEditor": "none", "chat.disableAIFeatures": true, "terminal.integrated.gpuAcceleration": "off"})
	coursework.Project{"data/User/settings.json": string(settings), "data/Machine/settings.json": string(settings)}.In(t, dir)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	free.Close()
	code := func(args ...string) *process.Process {
		own := []string{"--config", dir + "/config.yaml", "--user-data-dir", dir + "/data", "--extensions-dir", dir + "/extensions"}
		cmd := process.Tree(t.Context(), "code-server", append(own, args...)...)
		cmd.Env = append(os.Environ(), "EXTENSIONS_GALLERY={}") // so that it asks no other host for anything
		return cmd
	}
	if said, err := code("--install-extension", "../../dist/lpgo.vsix").Said(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	server := code("--auth", "none", "--bind-addr", free.Addr().String(), "--disable-telemetry", "--disable-update-check", "--disable-workspace-trust")
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { server.Wait() })
	url := "http://" + free.Addr().String()
	for range 300 {
		if response, err := http.Get(url + "/healthz"); err == nil {
			response.Body.Close()
			break
		}
		time.Sleep(100 * time.Millisecond)
	}
	return url
}

func TestTheExtensionInVSCode(t *testing.T) {
	if _, err := exec.LookPath("code-server"); err != nil {
		t.Skip("code-server is not installed")
	}
	dir := t.TempDir()
	work := coursework.Project{"p.dicts": "var total = [6:7];\nprint   totla[6] * 6\n"}.In(t, filepath.Join(dir, "work"))
	ctx, stop := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)...)
	defer stop()
	ctx, stop = chromedp.NewContext(ctx)
	defer stop()
	p := page{t: t, ctx: ctx}
	p.check(exec.Command("go", "build", "-o", dir, "../../cmd/lpgo").Run())
	p.do(chromedp.EmulateViewport(1200, 680), chromedp.Navigate(startVSCode(t, dir)+"/?folder="+work))
	p.script(helpers + `; window.shown = (selector) => [...document.querySelectorAll(selector)].map((e) => e.innerText).join("\n").replaceAll("\u00a0", " ")`)
	command := func(name string) {
		t.Helper()
		p.press(kb.F1)
		p.await(`document.activeElement.closest(".quick-input-widget")`)
		p.press(name)
		p.await(`shown(".quick-input-list .monaco-list-row.focused").includes(%s)`, name)
		p.script(`$(".quick-input-list .monaco-list-row.focused").click()`)
	}
	p.await(`$(".explorer-item")`)
	p.script(`$(".explorer-item").click()`)
	p.await(`$(".squiggly-error")`)
	p.script(`$(".editor-instance .native-edit-context, .editor-instance textarea").focus()`)
	p.press(kb.F8)
	p.await(`shown(".marker-widget").includes("did you mean")`)
	p.press(kb.Escape)
	// VS Code drops a request for fixes when one of its own overtakes it, so the key may need pressing again.
	for tries := 0; tries < 15 && p.value(`shown(".action-widget")`) == ""; tries++ {
		p.press(".", chromedp.ModifierCtrl)
		time.Sleep(2 * time.Second)
	}
	p.await(`shown(".action-widget .monaco-list-row.focused").includes("did you mean")`)
	p.script(`$(".action-widget .monaco-list-row.focused").click()`)
	p.await(`!$(".squiggly-error")`)
	command("Format Document")
	p.await(`shown(".view-lines").includes("print total[6] * 6")`)
	command("lpgo: Show Go")
	p.await(`shown(".view-lines").includes("rt.Print(")`)
	command("lpgo: Run")
	p.await(`/^42\s*$/m.test(shown(".xterm-rows"))`)
	p.photograph("vscode")
}
