import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, lineNumbers } from "@codemirror/view";
import type { Mark } from "./protocol";

/** A layer is decorations that are replaced together, and follow the edits meanwhile. */
function layer() {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, change) => change.effects.find((effect) => effect.is(replace))?.value ?? old.map(change.changes),
    provide: (own) => EditorView.decorations.from(own),
  });
  return { replace, field };
}

const colours = layer();
const marks = { counterpart: layer(), current: layer() };

/** A Pane shows code, and tells of the line that the pointer or the cursor is on. */
export class Pane {
  readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: Element, label: string, point: (line: number) => void, extensions: Extension) {
    this.extensions = [
      extensions,
      lineNumbers(),
      [colours, ...Object.values(marks)].map(({ field }) => field),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ selectionSet, state }) => {
        if (selectionSet) queueMicrotask(() => point(state.doc.lineAt(state.selection.main.head).number));
      }),
      EditorView.domEventHandlers({
        mousemove: (event, view) => point(view.state.doc.lineAt(view.posAtCoords(event, false)).number),
        mouseleave: () => point(0),
      }),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  /** Starts afresh from a text. That is no edit: it cannot be undone, and nothing hears of it. */
  load(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    const old = this.text;
    let from = 0; // what stays the same keeps its place on the screen
    while (from < old.length && old[from] === insert[from]) from++;
    this.view.dispatch({ changes: { from, to: old.length, insert: insert.slice(from) } });
  }

  highlight(all: Mark[] | null): void {
    const inside = (all ?? []).filter(({ From, To }) => From < To && To <= this.view.state.doc.length);
    const ranges = inside.map(({ From, To, Label }) => Decoration.mark({ class: Label }).range(From, To));
    this.view.dispatch({ effects: colours.replace.of(Decoration.set(ranges, true)) });
  }

  /** Marks lines, and if asked scrolls the first into sight. */
  mark(lines: number[], reveal: boolean, as: keyof typeof marks = "counterpart"): void {
    const { doc } = this.view.state;
    const starts = [...new Set(lines)].filter((line) => 0 < line && line <= doc.lines).map((line) => doc.line(line).from);
    const ranges = starts.map((start) => Decoration.line({ class: as }).range(start));
    this.view.dispatch({ effects: marks[as].replace.of(Decoration.set(ranges, true)) });
    if (!reveal || starts[0] === undefined) return;
    const { top, bottom } = this.view.lineBlockAt(starts[0]);
    const scroller = this.view.scrollDOM;
    if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight) scroller.scrollTop = top - scroller.clientHeight / 3;
  }
}
