import { element } from "./dom";

/** Lets the pointer and the arrow keys move a separator. Its place is a percentage, in the style variable of its name. */
export function split(id: "columns" | "rows"): void {
  const separator = element(id);
  const panes = element("panes");
  const move = (percent: number): void => {
    const bounded = Math.round(Math.min(85, Math.max(15, percent)));
    separator.setAttribute("aria-valuenow", String(bounded));
    panes.style.setProperty(`--${id}`, `${bounded}%`);
  };
  separator.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    separator.setPointerCapture(event.pointerId);
  });
  separator.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    const { left, top, width, height } = panes.getBoundingClientRect();
    if (separator.hasPointerCapture(pointerId)) move(100 * (id === "columns" ? (clientX - left) / width : (clientY - top) / height));
  });
  separator.addEventListener("keydown", ({ key }) => {
    const steps: Partial<Record<string, number>> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };
    move(Number(separator.getAttribute("aria-valuenow")) + (steps[key] ?? 0));
  });
}
