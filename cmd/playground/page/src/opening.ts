// What is in the editor and where its edits go. Opening a program never changes a draft, and every edit is saved in one.
import { allDrafts, type Draft, forget, makeOwn, ownDraft, save } from "./drafts";
import { attempt, element, onClick, tell } from "./dom";
import { fromFragment, toFragment } from "./link";
import type { Program } from "./protocol";

const examples = element<HTMLSelectElement>("examples");
const drafts = element<HTMLSelectElement>("drafts");

let show: (program: Program) => void;
let current: Draft | undefined; // that the next edit goes over; with none, it starts a draft
let source: "draft" | "example" | "link" = "draft";
let loaded = ""; // the text as it was opened
let changes = 0;

const example = (name: string): Program => ({ Text: EXAMPLES.find(({ file }) => file === name)?.text ?? "", Language: "", Unchecked: false });

function titleOf({ Text, Saved }: Draft): string {
  const line = Text.trim().split("\n", 1)[0]?.slice(0, 40) || "(empty)";
  return Saved ? `${line} (${new Date(Saved).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" })})` : line;
}

function showControls(): void {
  const all = allDrafts();
  drafts.replaceChildren(new Option("Drafts…", ""), ...all.map((draft) => new Option(titleOf(draft), draft.key)));
  drafts.hidden = all.length === 0;
  element("draft").hidden = source === "draft";
  element("forget").hidden = !current;
}

function open(program: Program, from: typeof source, over?: Draft): void {
  [source, current, loaded] = [from, over, program.Text];
  changes++;
  if (from !== "example") examples.value = "";
  // The address of a link stays in the browser's history, with its edits.
  if (from !== "link" && location.hash) history.pushState(null, "", location.pathname + location.search);
  showControls();
  show(program);
}

function openDraft(): void {
  const own = ownDraft();
  open(own ?? allDrafts().find(({ Linked }) => !Linked) ?? example("squares.lists"), "draft", own);
}

async function openLocation(): Promise<void> {
  if (!location.hash) return openDraft();
  try {
    open(await fromFragment(location.hash), "link");
  } catch (error) {
    history.replaceState(null, "", location.pathname + location.search);
    openDraft();
    throw error;
  }
}

/** Keeps the program after a change. A mere switch does not make an example a draft. */
export async function keep(program: Program): Promise<void> {
  const change = ++changes;
  if (source === "draft" || current || program.Text !== loaded) {
    source = source === "example" ? "draft" : source;
    current = save(program, current, source === "link");
    showControls();
  }
  if (source !== "link") return;
  const fragment = await toFragment(program);
  if (change === changes) history.replaceState(null, "", fragment);
}

/** Opens the program of the address, or the draft, and later whatever the user chooses. */
export function startOpening(showProgram: (program: Program) => void): void {
  show = showProgram;
  examples.append(...EXAMPLES.map(({ file }) => new Option(file)));
  examples.addEventListener("change", () => examples.value && open(example(examples.value), "example"));
  drafts.addEventListener("change", () => void attempt(() => {
    const chosen = allDrafts().find(({ key }) => key === drafts.value);
    if (!chosen) return showControls();
    open(chosen, "draft", chosen);
    makeOwn(chosen);
  }));
  onClick("draft", () => {
    const wasEdited = current !== undefined;
    openDraft();
    if (wasEdited) tell("Your edits to the linked program are in Drafts.");
  });
  onClick("forget", () => {
    if (!current || !confirm("Delete this draft for good?")) return;
    forget(current);
    openDraft();
  });
  addEventListener("storage", showControls);
  addEventListener("hashchange", () => void attempt(openLocation));
  void attempt(openLocation);
}
