//go:build browser

package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// helpers are for the scripts of the tests.
const helpers = `
window.$ = (selector) => document.querySelector(selector);
window.editor = (id) => { const content = $("#" + id + " .cm-content"); return (content.cmTile ?? content.cmView).view };
window.code = (id) => editor(id).state.doc.toString();
window.type = (insert) => editor("source").dispatch({ changes: { from: 0, to: code("source").length, insert } });
window.choose = (id, value) => { $(id).value = value; $(id).dispatchEvent(new Event("change")) };
window.enter = () => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", keyCode: 13, bubbles: true, cancelable: true }));
window.text = (selector) => $(selector)?.textContent ?? "";
window.pointAt = (id, at) => {
  const { left, top, bottom } = editor(id).coordsAtPos(at), [clientX, clientY] = [left + 2, (top + bottom) / 2];
  document.elementFromPoint(clientX, clientY).dispatchEvent(new MouseEvent("mousemove", { bubbles: true, clientX, clientY }));
};
if (navigator.clipboard) navigator.clipboard.writeText = async (copied) => { window.copied = copied };
`

// A page is the playground, served from a subfolder and open in a browser of its own.
type page struct {
	t   testing.TB
	ctx context.Context
	url string
}

func open(t testing.TB) page {
	p := serve(t, site())
	p.visit(p.url)
	return p
}

func site() http.Handler { return http.FileServer(http.Dir("../../dist/playground")) }

// serve starts a server and a browser, which has visited nothing yet.
func serve(t testing.TB, handler http.Handler) page {
	server := httptest.NewServer(http.StripPrefix("/course/lpgo/", handler))
	t.Cleanup(server.Close)
	ctx, stop := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	p := page{t, ctx, server.URL + "/course/lpgo/"}
	p.do(chromedp.EmulateViewport(1200, 680))
	go func() {
		for message, err := range chromedp.Console(ctx) {
			if err == nil && message.Type == "error" {
				t.Errorf("on the console: %+v", message)
			}
		}
	}()
	p.check(chromedp.Listen(ctx, func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok && strings.HasPrefix(sent.Request.URL, "http") && !strings.HasPrefix(sent.Request.URL, p.url) {
			t.Errorf("a request for %s", sent.Request.URL)
		}
	}))
	return p
}

// newTab opens the page in another tab of the same browser.
func (p page) newTab() page {
	ctx, stop := chromedp.NewContext(p.ctx)
	p.t.Cleanup(stop)
	p.ctx = ctx
	p.visit(p.url)
	return p
}

func (p page) reload() {
	p.t.Helper()
	p.do(chromedp.Reload())
	p.script(helpers)
	p.await(`$("#loading").hidden && code("go")`)
}

func (p page) press(key string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(key, chromedp.KeyModifiers(modifiers...)))
}

func (p page) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

func (p page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	p.check(chromedp.Do(p.ctx, steps...))
}

// visit loads an address afresh, and waits for the first analysis.
func (p page) visit(url string) {
	p.t.Helper()
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(url))
	p.script(helpers)
	p.await(`$("#loading").hidden && text("#guess") != "guess"`)
}

// script runs statements. Each %s in them stands for a text.
func (p page) script(statements string, texts ...string) {
	p.t.Helper()
	p.value("(() => {"+statements+`; return "" })()`, texts...)
}

func (p page) value(expression string, texts ...string) string {
	p.t.Helper()
	var quoted []any
	for _, text := range texts {
		literal, _ := json.Marshal(text)
		quoted = append(quoted, literal)
	}
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+fmt.Sprintf(expression, quoted...)+")"))
	p.check(err)
	return result
}

func (p page) await(condition string, texts ...string) {
	p.t.Helper()
	for deadline := time.Now().Add(40 * time.Second); p.value("!!("+condition+")", texts...) != "true"; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.photograph("failure")
			p.t.Fatalf("never held: %s\nthe page shows:\n%.1500s", condition, p.value("document.body.innerText"))
		}
	}
}

// run runs a program to its end, and returns its output and its report.
func (p page) run(program string) (output, report string) {
	p.t.Helper()
	p.script(`type(%s); $("#state").textContent = ""; $("#run").click()`, program)
	p.await(`/ended|stopped/.test(text("#state"))`)
	return p.value(`text("#output")`), p.value(`text("#report")`)
}

// photograph saves a screenshot, if LPGO_SCREENSHOTS names a folder.
func (p page) photograph(name string) {
	if dir := os.Getenv("LPGO_SCREENSHOTS"); dir != "" {
		image, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
		p.check(err)
		p.check(os.WriteFile(dir+"/"+name+".png", image, 0o666))
	}
}
