//go:build browser

package browser

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"lpgo/e2e/internal/coursework"
)

func TestTheClassPage(t *testing.T) {
	p, dir, lab := serve(t, site()), t.TempDir(), coursework.Of(t, "../testdata", "lists")
	const markup = "<img src=x>"
	class := lab.Moved("", "right/").With(
		lab.Edited(`"," + snd`, `"`+markup+`" + snd`).Moved("", markup+"/"),
		lab.Edited("String text", "Strung text").Moved("", "broken/"),
	)
	tests := coursework.Project{"success/sum.txt": "print 1 + 2", "success/pair.txt": "print pair(1, 2)"}
	grade := exec.Command("go", "run", "../../cmd/lpgo", "grade", "-lang", "lists", "-tests", tests.In(t, t.TempDir()), "-o", dir, class.In(t, t.TempDir()))
	if said, err := grade.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	p.do(chromedp.Navigate("file://" + filepath.Join(dir, "index.html")))
	p.script(helpers)
	p.await(`$("#class").rows.length == 4 && $("#class").rows[1].innerText.startsWith(%s + "\t50") && text("#hardest").includes("1 of 2") && !$("img")`, markup)
	p.await(`!document.body.innerText.includes("print pair")`)
	p.script(`$(".cells a").click()`)
	p.await(`document.body.innerText.includes("print pair(1, 2)") && document.body.innerText.includes("+(1" + %s + "2)")`, markup)
	p.script(`$("#class td a[href^='#cause']").click()`)
	p.await(`document.body.innerText.includes("Strung")`)
	p.script(`$("#class th a").click()`)
	p.await(`document.title == "Feedback for " + %s && document.body.innerText.includes("print pair(1, 2)")`, markup)
}
