//go:build browser

package browser

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestExamplesGiveWhatTheCommandGives(t *testing.T) {
	p, dir := open(t), t.TempDir()
	p.check(exec.Command("go", "build", "-o", dir, "../../cmd/lpgo").Run())
	command := func(name, path string) string {
		said, err := exec.Command(filepath.Join(dir, "lpgo"), name, path).Output()
		p.check(err)
		return string(said)
	}
	names := strings.Split(p.value(`[...$("#examples").options].slice(1).map((option) => option.value)`), ",")
	if files, _ := filepath.Glob("../../examples/*.out"); len(names) != len(files) {
		t.Errorf("the page offers %v", names)
	}
	for _, name := range names {
		p.script(`choose("#examples", %s)`, name)
		text, path := p.value(`code("source")`), "../../examples/"+name
		_, translation, _ := strings.Cut(command("emit", path), `/rt"`) // what comes before names the file
		p.await(`code("go").endsWith(%s)`, translation)
		if output, report := p.run(text); output != command("interp", path) || report != "" {
			t.Errorf("%s prints %q and %q", name, output, report)
		}
	}
}

func TestEditing(t *testing.T) {
	p := open(t)
	const markup = "// <img src=x> 😀 perché\n"
	p.script(`type(%s)`, markup+"var s = {1};\nprint #s")
	p.await(`text("#guess") == "guess: sets" && text("#source .keyword") == "var" && text("#go .keyword") == "package" && !$("img[src=x]")`)
	p.script(`pointAt("source", code("source").indexOf("s = "))`)
	p.await(`text(".type") == "INT set" && text("#go .counterpart").includes("s :=")`)
	p.script(`pointAt("go", code("go").indexOf("rt.Print"))`)
	p.await(`text("#source .counterpart") == "print #s"`)

	p.script(`$("#copy").click(); URL.createObjectURL = (blob) => { blob.arrayBuffer().then((data) => window.saved = new Uint8Array(data)); return "javascript:" };
		HTMLAnchorElement.prototype.click = () => {}; $("#download").click()`)
	p.await(`window.copied == code("go") && window.saved`)
	var saved []byte
	for number := range strings.SplitSeq(p.value("saved"), ",") {
		n, _ := strconv.Atoi(number)
		saved = append(saved, byte(n))
	}
	module, err := zip.NewReader(bytes.NewReader(saved), int64(len(saved)))
	p.check(err)
	dir := t.TempDir()
	p.check(os.CopyFS(dir, module))
	if said, err := exec.Command("go", "run", "-C", dir+"/program", ".").CombinedOutput(); string(said) != "1\n" {
		t.Errorf("the downloaded module gives %s (%v)", said, err)
	}

	p.script(`choose("#language", "lists")`)
	p.await(`text("#problems").startsWith("Syntax error") && $("#copy").disabled`)
	p.script(`choose("#language", ""); type(%s)`, markup+"print tru")
	p.await(`text(".cm-lintRange-error") == "tru" && text("#problems").includes("did you mean")`)
	p.photograph("error")
	p.script(`$("#ntc").click()`)
	if output, _ := p.run("print 1 == true"); output != "false\n" {
		t.Errorf("under -ntc: %q", output)
	}
}

func TestViews(t *testing.T) {
	p := open(t)
	p.script(`type("int x; x := 1; x := x + 4"); $("[value=tree]").click()`)
	p.await(`text("#listing").includes("Assign")`)
	p.script(`$("[value=tokens]").click()`)
	p.await(`text("#listing").includes("1:5")`)
	p.script(`$("[value=steps]").click()`)
	p.await(`text("#rule").startsWith("Step 0") && text("#environment").includes("x ↦")`)
	p.await(`($("#forward").click(), text("#rule").includes("ended")) && text("#memory").endsWith("5")`)
	p.await(`($("#back").click(), text("#memory .changed").endsWith("1"))`)
	p.photograph("steps")
}

func TestRunawaysLeaveThePageAlive(t *testing.T) {
	p := open(t)
	p.script(`type("print 1; while (true) { var x = 0 }"); editor("source").focus()`)
	p.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	p.await(`text("#output") == "1\n" && text("#state") == "running"`)
	p.script(`$("#stop").click()`)
	p.await(`text("#report") == "Stopped."`)
	for program, want := range map[string]string{
		"while (true) { print 1 }":           "at most 1 MiB",
		"proc p(val n) { p(n) }; p(0)":       "Dynamic error: Stack overflow",
		"print " + strings.Repeat("(", 5000): "the browser's stack is smaller",
		"proc p(val n) { array a[1000000]; a[n] := n; p(n + 1); a[0] := a[n] }; p(0)":                                  "Dynamic error: Out of memory",
		"var all = [[0]]; while (true) { var l = [0]; while (length l < 999) { l = push(1, l) }; all = push(l, all) }": "Dynamic error: Out of memory",
	} {
		if _, report := p.run(program); !strings.Contains(report, want) || p.value(`code("source")`) != program {
			t.Errorf("%.80s: got %.300q", program, report)
		}
	}
	if output, _ := p.run("print 2"); output != "2\n" {
		t.Errorf("afterwards it prints %q", output)
	}
}

func TestLinksAndTheDraft(t *testing.T) {
	p := open(t)
	p.script(`$("#ntc").click(); type("print 1 // è"); $("#share").click()`)
	p.await(`window.copied`)
	link := p.value("copied")
	p.script(`$("#ntc").click(); type("print 2")`)
	// Every later release must open this one too.
	const version1 = "#v1.eJyrVgpJrShRslIqKMrMK1EwVNDXVzi8QklHyScxL700MT0VKAXkheYlZ6QmZ6emKFmVFJWm1gIA6PMR7Q"
	for _, address := range []string{link, p.url + version1} {
		p.visit(address)
		p.await(`code("source") == "print 1 // è" && $("#ntc").checked && !text("#output") && text("#state").startsWith("Ctrl")`)
		p.script(`type("print 3")`)
	}
	for address, notice := range map[string]string{p.url: "", link[:len(link)-5]: "damaged", p.url + "#v2.x": "newer", link + strings.Repeat("A", 70_000): "too large"} {
		p.visit(address)
		p.await(`code("source") == "print 2" && text("#notice").includes(%s)`, notice)
	}
}

func TestLayouts(t *testing.T) {
	p := open(t)
	p.run(p.value(`code("source")`))
	for scheme, paper := range map[string]string{"light": "rgb(255, 255, 255)", "dark": "rgb(20, 24, 29)"} {
		_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
		p.check(err)
		for name, width := range map[string]int64{"wide": 1200, "narrow": 375} {
			p.do(chromedp.EmulateViewport(width, 680))
			p.await(`document.documentElement.scrollWidth <= innerWidth && getComputedStyle(document.body).backgroundColor == %s`, paper)
			p.script(`editor("source").dispatch({ selection: { anchor: code("source").indexOf("push") } })`)
			p.photograph(name + "-" + scheme)
		}
	}
	p.script(`editor("source").focus()`)
	p.do(chromedp.KeyEvent(kb.Escape), chromedp.KeyEvent(kb.Tab))
	p.await(`!$("#source").contains(document.activeElement)`)
}

func TestTheSiteIsSmall(t *testing.T) {
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	files, _ := filepath.Glob("../../dist/playground/*")
	for _, file := range files {
		data, _ := os.ReadFile(file)
		compressor.Write(data)
	}
	if compressor.Close(); len(files) < 5 || packed.Len() > 3<<20 {
		t.Errorf("%d files take %d bytes", len(files), packed.Len())
	}
}

// BenchmarkKeystroke times one edit of a 200-line program, until its Go is shown.
func BenchmarkKeystroke(b *testing.B) {
	p := open(b)
	p.script(`type(%s)`, "var d = [0:1];\n"+strings.Repeat("for (var p of d) {\n  d = d[fst p:snd p * 3 + d[0]];\n  if (d[0] == 7) { print d }\n};\n", 50)+"print 1")
	p.await(`code("go").includes("(1)")`)
	var total float64
	for turn := 1000; b.Loop(); turn++ {
		// The page keeps the time, so that the test's own polling does not count.
		p.script(`const [text, insert, start] = [code("source"), %s, performance.now()];
			window.took = 0;
			editor("source").dispatch({ changes: { from: text.lastIndexOf(" ") + 1, to: text.length, insert } });
			const look = () => code("go").includes(insert) ? (window.took = performance.now() - start) : requestAnimationFrame(look);
			look()`, strconv.Itoa(turn))
		p.await(`window.took`)
		took, err := strconv.ParseFloat(p.value("took"), 64)
		p.check(err)
		total += took
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(total/float64(b.N), "ms/keystroke")
}
