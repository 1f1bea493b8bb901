// The types of Go's package playground, as its JSON has them. An empty list is null.

export interface Program { Text: string; Language: string; Unchecked: boolean }
export interface Request extends Program { View?: string; Cursor?: number }
export interface Mark { From: number; To: number; Label: string }
export interface Problem extends Mark { Help: string; Note: string; Warning: boolean }
export interface Link { GoLine: number; SourceLine: number }
export interface Completion { Name: string; Role: string; Detail: string }
export interface Entry { Key: string; Value: string }

export interface Step {
  Rule: string;
  Command: string;
  Environment: Entry[] | null;
  Memory: Entry[] | null;
  Line: number;
  Ending: string;
}

export interface Analysis {
  Language: string;
  Highlights: Mark[] | null;
  Types: Mark[] | null;
  Problems: Problem[] | null;
  Go: { Text: string; Highlights: Mark[] | null; Links: Link[] | null } | null;
  Listing: string;
  Steps: Step[] | null;
}

/** The answer to each task: a run gives the report of its error, a module is a zip in base64, and a program that does not parse is formatted as "". */
export interface Answers { analyse: Analysis; run: string; module: string; complete: Completion[] | null; format: string }

export interface Order { wasm: WebAssembly.Module; task: keyof Answers; request: Request }
export type Reply = { printed: string } | { answer: string } | { failure: string };
