// The browser's drafts. Each is a record of its own in localStorage, which only one tab ever writes,
// and only the user deletes. A tab remembers its own in sessionStorage, which outlives a reload.
import { parsed } from "./link";
import type { Program } from "./protocol";

export interface Draft extends Program {
  key: string;
  Saved: number;
  /** It began as a link's program, so a new tab does not open it unasked. */
  Linked: boolean;
}

// The draft of the first playground is "lpgo draft v1", so it is one of these too.
const prefix = "lpgo draft ";
const ownKey = "lpgo tab";

function read(key: string, json: string | null): Draft[] {
  try {
    const { Saved, Linked } = JSON.parse(json ?? "") as Partial<Draft>;
    return [{ ...parsed(json ?? ""), key, Saved: Number(Saved) || 0, Linked: Linked === true }];
  } catch {
    return [];
  }
}

/** Returns them all, the latest first. */
export function allDrafts(): Draft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.flatMap((key) => read(key, localStorage.getItem(key))).toSorted((a, b) => b.Saved - a.Saved);
  } catch {
    return [];
  }
}

/** Returns the draft that this tab last worked on. */
export function ownDraft(): Draft | undefined {
  try {
    const json = sessionStorage.getItem(ownKey);
    return read(String((JSON.parse(json ?? "") as Partial<Draft>).key), json)[0];
  } catch {
    return undefined;
  }
}

export function makeOwn(draft: Draft): void {
  sessionStorage.setItem(ownKey, JSON.stringify(draft));
}

/** Saves a program over an earlier version, unless another tab has changed that since, or else as a new draft. */
export function save(program: Program, over: Draft | undefined, Linked: boolean): Draft {
  try {
    const [stored] = over ? read(over.key, localStorage.getItem(over.key)) : [];
    const key = stored && stored.Saved === over?.Saved && stored.Text === over.Text ? stored.key : `${prefix}${Date.now()}-${Math.random()}`;
    const draft = { ...program, key, Saved: Date.now(), Linked };
    if (!Linked) makeOwn(draft);
    localStorage.setItem(key, JSON.stringify(draft));
    return draft;
  } catch (cause) {
    throw new Error("The browser will not keep this draft: copy it before you leave, or delete some older ones.", { cause });
  }
}

export function forget({ key }: Draft): void {
  localStorage.removeItem(key);
  if (ownDraft()?.key === key) sessionStorage.removeItem(ownKey);
}
