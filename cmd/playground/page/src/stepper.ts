import { element, make, onClick } from "./dom";
import type { Entry, Step } from "./protocol";

const slider = element<HTMLInputElement>("step");
let steps: Step[] = [];
let markLine: (line: number) => void = () => {};

function fill(id: string, entries: Entry[] | null, before: Entry[] | null): void {
  const isNew = ({ Key, Value }: Entry) => !before?.some((old) => old.Key === Key && old.Value === Value);
  element(id).replaceChildren(...(entries ?? []).map((entry) => make("li", `${entry.Key} ↦ ${entry.Value}`, isNew(entry) ? "changed" : "")));
}

function show(): void {
  const index = slider.valueAsNumber;
  const step = steps[index];
  element("machine").hidden = !step;
  element("no-steps").hidden = !!step;
  markLine(step?.Line ?? 0);
  if (!step) return;
  const before = steps[index - 1] ?? step;
  element("rule").textContent = `Step ${index} of ${steps.length - 1}: ${step.Rule}. ${step.Ending}`;
  element("command").textContent = step.Command;
  fill("environment", step.Environment, before.Environment);
  fill("memory", step.Memory, before.Memory);
}

export function rewind(): void {
  slider.valueAsNumber = 0;
  showSteps([], markLine);
}

export function showSteps(all: Step[], mark: typeof markLine): void {
  [steps, markLine] = [all, mark];
  slider.max = String(Math.max(0, all.length - 1));
  show();
}

function move(by: number): void {
  slider.valueAsNumber += by;
  show();
}

slider.addEventListener("input", show);
onClick("back", () => move(-1));
onClick("forward", () => move(1));
