import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { clear, run, stop } from "./console";
import { attempt, element, make, onClick, tell } from "./dom";
import { download, Engine } from "./engine";
import { fromBase64, toFragment } from "./link";
import { keep, startOpening } from "./opening";
import { Pane } from "./pane";
import type { Analysis, Link, Program } from "./protocol";
import { split } from "./splitter";
import { rewind, showSteps } from "./stepper";
import { typing } from "./typing";

const language = element<HTMLSelectElement>("language");
const unchecked = element<HTMLInputElement>("ntc");
const views = element<HTMLFormElement>("views");

const wasm = download((share) => (element<HTMLProgressElement>("progress").value = share));
const analyser = new Engine(wasm);
const runner = new Engine(wasm);

let analysis: Analysis | undefined; // of the text in the editor, once it is known
let busy = false;
let outdated = false;

const editor = new Pane(element("source"), "Program", (line) => point("SourceLine", line), [
  typing((Cursor) => analyser.perform("complete", { ...program(), Cursor }).catch(() => null)),
  hoverTooltip((_, at) => typeAt(at)),
  EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
]);
const go = new Pane(element("go"), "Generated Go", (line) => point("GoLine", line), EditorState.readOnly.of(true));

const program = (): Program => ({ Text: editor.text, Language: language.value, Unchecked: unchecked.checked });
const view = (): string => String(new FormData(views).get("view"));

function point(side: keyof Link, line: number): void {
  const links = analysis?.Go?.Links?.filter((link) => link[side] === line) ?? [];
  editor.mark(links.map((link) => link.SourceLine), side === "GoLine");
  go.mark(links.map((link) => link.GoLine), side === "SourceLine");
}

function typeAt(at: number): Tooltip | null {
  const around = analysis?.Types?.filter(({ From, To }) => From <= at && at <= To) ?? [];
  const smallest = around.toReversed().toSorted((a, b) => a.To - a.From - (b.To - b.From))[0];
  return smallest ? { pos: at, above: true, create: () => ({ dom: make("div", smallest.Label, "type") }) } : null;
}

function refresh(): void {
  analysis = undefined;
  tell("");
  go.mark([], false);
  void attempt(analyse);
}

function changed(): void {
  refresh();
  void attempt(() => keep(program()));
}

/** Keeps one request at the analyser: what is typed meanwhile goes in the next. */
async function analyse(): Promise<void> {
  outdated = true;
  if (busy) return;
  busy = true;
  try {
    while (outdated) {
      outdated = false;
      const answer = await analyser.perform("analyse", { ...program(), View: view() });
      if (!outdated) show(answer);
    }
  } finally {
    busy = false;
  }
}

function show(answer: Analysis): void {
  analysis = answer;
  element("guess").textContent = language.value ? "guess" : `guess: ${answer.Language}`;
  editor.highlight(answer.Highlights);
  const { length } = editor.view.state.doc;
  const problems = (answer.Problems ?? []).map(({ From, To, Label, Help, Note, Warning }) => ({
    from: Math.min(From, length),
    to: Math.min(To, length),
    severity: Warning ? ("warning" as const) : ("error" as const),
    message: Label + (Help && `\nhelp: ${Help}`) + (Note && `\nnote: ${Note}`),
  }));
  editor.view.dispatch(setDiagnostics(editor.view.state, problems));
  element("problems").replaceChildren(...problems.map(({ message, severity }) => make("li", message, severity)));

  element("go-view").classList.toggle("stale", !answer.Go);
  for (const id of ["copy", "download"]) element<HTMLButtonElement>(id).disabled = !answer.Go;
  if (answer.Go) {
    go.text = answer.Go.Text;
    go.highlight(answer.Go.Highlights);
  }
  element("listing").textContent = answer.Listing || "A program has a tree once it parses.";
  showSteps(answer.Steps ?? [], (line) => editor.mark([line], true, "current"));
}

function open({ Text, Language, Unchecked }: Program): void {
  language.value = Language;
  if (language.selectedIndex < 0) language.value = "";
  unchecked.checked = Unchecked;
  editor.load(Text);
  clear(runner);
  rewind();
  refresh();
}

async function format(): Promise<void> {
  const before = program();
  const formatted = await analyser.perform("format", before);
  if (!formatted) tell("Only a program with no syntax error can be formatted.");
  else if (editor.text === before.Text) editor.text = formatted;
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${what} is on the clipboard.`);
  } catch {
    prompt("The browser does not let the page copy. Copy it from here:", text);
  }
}

views.addEventListener("change", () => {
  element("go-view").hidden = view() !== "go";
  element("steps").hidden = view() !== "steps";
  element("listing").hidden = view() !== "tree" && view() !== "tokens";
  void attempt(analyse);
});
for (const control of [language, unchecked]) control.addEventListener("change", changed);
addEventListener("keydown", (event) => {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (key === "Enter" && (ctrlKey || metaKey)) run(runner, program());
  else if (key === "." && (ctrlKey || metaKey)) stop(runner);
  else if (code === "KeyF" && altKey && shiftKey) void attempt(format);
  else return;
  event.preventDefault();
});
onClick("run", () => run(runner, program()));
onClick("stop", () => stop(runner));
onClick("format", format);
onClick("copy", () => copy(go.text, "main.go"));
onClick("share", async () => copy(location.href.split("#")[0] + (await toFragment(program())), "The link"));
onClick("download", async () => {
  const packer = new Engine(wasm);
  const zip = fromBase64(await packer.perform("module", program()).finally(() => packer.stop("")));
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob([zip])), download: "program.zip" }).click();
});

split("columns");
split("rows");
startOpening(open);
void attempt(async () => void (await wasm.finally(() => (element("loading").hidden = true))));
