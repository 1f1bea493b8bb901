import { element, make, messageOf } from "./dom";
import type { Engine } from "./engine";
import type { Program } from "./protocol";

const output = element("output");
const stopButton = element<HTMLButtonElement>("stop");
let turns = 0; // only the latest run may show its end

/** Each piece is a block of whole lines, so the browser lays out only those in sight. */
function print(text: string): void {
  const last = output.lastElementChild;
  const end = text.indexOf("\n") + 1 || text.length;
  if (last && !last.textContent?.endsWith("\n")) {
    last.append(text.slice(0, end));
    text = text.slice(end);
  }
  for (const [lines] of text.matchAll(/(?:.*\n|.+){1,200}/g)) output.append(make("div", lines));
  requestAnimationFrame(() => (output.scrollTop = output.scrollHeight));
}

function reset(state: string): void {
  output.replaceChildren();
  element("report").textContent = "";
  element("state").textContent = state;
}

async function perform(engine: Engine, program: Program, turn: number): Promise<void> {
  const report = await engine.perform("run", program, print).catch(messageOf);
  if (turn !== turns) return;
  if (report) engine.stop(report); // it may hold much memory
  end(report);
}

function end(report: string): void {
  element("report").textContent = report;
  element("state").textContent = report ? "stopped" : "ended";
  stopButton.disabled = true;
}

/** Stops the program that is running, or waiting to. */
export function stop(engine: Engine): void {
  if (stopButton.disabled) return;
  turns++;
  engine.stop("Stopped.");
  end("Stopped.");
}

/** Stops any program, and takes its output away. */
export function clear(engine: Engine): void {
  stop(engine);
  reset("Ctrl+Enter runs the program");
}

/** Runs a program, in place of any that is running. */
export function run(engine: Engine, program: Program): void {
  stop(engine);
  reset("running");
  stopButton.disabled = false;
  void perform(engine, program, ++turns);
}
