import { element, make, messageOf } from "./dom";
import type { Engine } from "./engine";
import type { Program } from "./protocol";

const output = element("output");
const stopButton = element<HTMLButtonElement>("stop");
let current = Promise.resolve();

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

async function perform(engine: Engine, program: Program): Promise<void> {
  output.replaceChildren();
  element("report").textContent = "";
  element("state").textContent = "running";
  stopButton.disabled = false;
  const report = await engine.perform("run", program, print).catch(messageOf);
  if (report) engine.stop(report); // it may hold much memory
  element("report").textContent = report;
  element("state").textContent = report ? "stopped" : "ended";
  stopButton.disabled = true;
}

/** Runs a program, in place of any that is running. */
export function run(engine: Engine, program: Program): void {
  if (!stopButton.disabled) engine.stop("Stopped.");
  current = current.then(() => perform(engine, program));
}
