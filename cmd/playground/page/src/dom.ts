export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Makes an element whose text is never read as markup. */
export function make(tag: string, text: string, className = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function onClick(id: string, action: () => void | Promise<void>): void {
  element(id).addEventListener("click", () => void attempt(action));
}

export function tell(message: string): void {
  element("notice").textContent = message;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Does something, and tells the user if it fails. */
export async function attempt(action: () => void | Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    tell(messageOf(error));
  }
}
