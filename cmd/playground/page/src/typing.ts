// What the program's editor does with keys.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentOnInput, indentService } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Completion } from "./protocol";

const opens = /(?:[{([]|\b(?:repeat|then|else))\s*(?:\/\/.*)?$/;
const closes = /^\s*(?:[})\]]|forever\b)/;

/** A line is indented like the one before it, and by a step more or less inside what that one opens. */
const indentation = indentService.of((context, at) => {
  let before = context.lineAt(at, -1);
  if (context.simulatedBreak !== at) before = context.lineAt(Math.max(0, before.from - 1), -1);
  const steps = Number(opens.test(before.text)) - Number(closes.test(context.textAfterPos(at)));
  return Math.max(0, before.text.search(/\S|$/) + steps * context.unit);
});

export function typing(complete: (cursor: number) => Promise<Completion[] | null>): Extension {
  async function completions(context: CompletionContext): Promise<CompletionResult | null> {
    const word = context.matchBefore(/[A-Za-z]\w*/);
    if (!word && !context.explicit) return null;
    const options = ((await complete(context.pos)) ?? []).map(({ Name, Role, Detail }) => ({ label: Name, detail: Detail, boost: Number(Role !== "keyword") }));
    // A word that is already whole needs no list, and Enter after it must start a line.
    const isWhole = options.some(({ label }) => label === word?.text);
    return isWhole && !context.explicit ? null : { from: word?.from ?? context.pos, options };
  }
  return [
    history(),
    indentation,
    indentOnInput(),
    autocompletion({ override: [completions], icons: false }),
    EditorState.languageData.of(() => [{ commentTokens: { line: "//" }, indentOnInput: /^\s*(?:[})\]]|forever)$/ }]),
    keymap.of([{ key: "Mod-Enter", run: () => true }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
  ];
}
