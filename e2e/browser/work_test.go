//go:build browser

package browser

import (
	"net/http"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// chooseDraft opens the draft whose title starts with a text.
const chooseDraft = `choose("#drafts", [...$("#drafts").options].find((option) => option.text.startsWith(%s)).value)`

func TestAnExampleNeverReplacesTheDraft(t *testing.T) {
	p := open(t)
	p.script(`type("print 1"); choose("#examples", "gcd.repeat"); $("#ntc").click()`)
	p.reload()
	p.await(`code("source") == "print 1"`)
	p.script(`choose("#examples", "gcd.repeat"); type("print 2")`)
	p.reload()
	p.await(`code("source") == "print 2"`)
	p.script(chooseDraft, "print 1")
	p.await(`code("source") == "print 1"`)
}

func TestEachTabKeepsItsOwn(t *testing.T) {
	older := open(t)
	older.script(`type("print 1")`)
	newer := older.newTab()
	newer.await(`code("source") == "print 1"`)
	newer.script(`type("print 2")`)
	older.script(`$("#ntc").click()`)
	newer.reload()
	newer.await(`code("source") == "print 2" && !$("#ntc").checked`)

	// Two tabs on one draft do not write over each other.
	newer.script(chooseDraft, "print 1")
	newer.script(`type("print 3")`)
	older.await(`text("#drafts").includes("print 3")`)
	older.script(`type("print 4")`)
	older.newTab().await(`["print 2", "print 3", "print 4"].every((kept) => text("#drafts").includes(kept))`)
}

func TestTheFirstPlaygroundsDraftOpensAndLoadingIsNoEdit(t *testing.T) {
	p := open(t)
	const draft = `{"Text":"print 1 // è","Language":"sets","Unchecked":true}`
	p.script(`localStorage.setItem("lpgo draft v1", %s)`, draft)
	p.reload()
	p.script(`editor("source").focus()`)
	p.press("z", chromedp.ModifierCtrl)
	p.reload()
	p.await(`code("source") == "print 1 // è" && $("#language").value == "sets" && $("#ntc").checked && localStorage.getItem("lpgo draft v1") == %s`, draft)
}

func TestEditsToALinkCanBeHadBack(t *testing.T) {
	p := open(t)
	p.script(`type("print 1"); $("#share").click()`)
	p.await(`window.copied`)
	link := p.value("copied")
	p.script(`type("print 2")`)
	p.visit(link)
	p.script(`type("print 3"); $("#draft").click()`)
	p.await(`code("source") == "print 2" && text("#notice").includes("in Drafts")`)
	p.script(chooseDraft, "print 3")
	p.await(`code("source") == "print 3"`)
	p.script(`window.confirm = () => true; $("#forget").click()`)
	p.await(`code("source") == "print 2" && !text("#drafts").includes("print 3")`)
}

func TestStopWhileThePageLoads(t *testing.T) {
	release := make(chan struct{})
	p := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "lpgo.wasm" {
			<-release
		}
		site().ServeHTTP(w, r)
	}))
	p.do(chromedp.Navigate(p.url))
	p.script(helpers)
	p.script(`$("#run").click()`)
	p.script(`$("#stop").click()`)
	close(release)
	p.await(`code("go")`)
	time.Sleep(time.Second) // for a program that did start to print
	p.await(`text("#report") == "Stopped." && !text("#output")`)
}

func TestAnotherExampleClearsTheOutputAndTheStep(t *testing.T) {
	p := open(t)
	p.script(`$("[value=steps]").click()`)
	p.run("int x;\nx := 1;\nx := x + 4")
	p.await(`text("#source .current") == "x := 1;"`)
	p.await(`($("#forward").click(), text("#source .current") == "x := x + 4")`)
	p.script(`choose("#examples", "gcd.repeat")`)
	p.await(`text("#rule").startsWith("Step 0") && text("#environment").includes("a ↦") && !text("#output") && text("#state").startsWith("Ctrl")`)
}

func TestAdviceFitsThePage(t *testing.T) {
	p := open(t)
	if _, report := p.run("print 2 - "); p.value(`/menu of languages/.test(%[1]s) && !/-lang/.test(%[1]s)`, report) != "true" {
		t.Errorf("got %s", report)
	}
	p.await(`text("#problems").includes("menu of languages")`)
	folder, err := filepath.Abs("../../dist/playground")
	p.check(err)
	p.do(chromedp.Navigate("file://" + folder + "/index.html"))
	p.await(`document.querySelector("#notice").textContent.includes("only from a web server")`)
}

func TestTheEditorDoesWhatPeopleExpect(t *testing.T) {
	p := open(t)
	p.script(`type(""); editor("source").focus()`)
	p.press("var total = 1; while (true) {")
	p.script(`enter()`)
	p.press("print tot")
	p.await(`text(".cm-tooltip-autocomplete") == "totalINT"`)
	time.Sleep(200 * time.Millisecond) // the list takes no key in its first moments
	p.script(`enter(); enter()`)
	p.press("}")
	p.await(`code("source") == "var total = 1; while (true) {\n  print total\n}"`)
	p.press(kb.Tab)
	p.press("/", chromedp.ModifierCtrl)
	p.await(`code("source").endsWith("\n  // }")`)
	p.press("/", chromedp.ModifierCtrl)
	p.script(`$("#format").click()`)
	p.await(`code("source") == "var total = 1;\nwhile (true) { print total }\n"`)

	p.script(`type("while (true) { var x = 0 }"); $("#run").click()`)
	p.press(".", chromedp.ModifierCtrl)
	p.await(`text("#report") == "Stopped."`)
	p.script(`type("print !1;\nprint (2;\nprint x"); window.wide = $("#source").clientWidth; $("#columns").focus()`)
	p.press(kb.ArrowLeft)
	p.await(`$("#problems").children.length == 3 && $("#source").clientWidth < wide`)
}
