// From build.mjs.
declare const EXAMPLES: { file: string; text: string }[];
declare const WASM_BYTES: number;

// From Go's wasm_exec.js, and main_js.go.
declare module "go-runtime";
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function lpgo(task: string, request: string, print: (text: string) => void): string | Error | undefined;
