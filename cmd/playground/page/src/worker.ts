import "go-runtime";
import type { Order, Reply } from "./protocol";

let started: Promise<void> | undefined;

async function start(wasm: WebAssembly.Module): Promise<void> {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(wasm, go.importObject));
}

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({ data }: MessageEvent<Order>) => {
  try {
    await (started ??= start(data.wasm));
    const answer = lpgo(data.task, JSON.stringify(data.request), (printed) => reply({ printed }));
    if (typeof answer !== "string") throw answer ?? new Error("the browser has no more memory for it");
    reply({ answer });
  } catch (error) {
    const overflow = /call stack|too much recursion/i.test(String(error));
    reply({
      failure: overflow
        ? "Dynamic error: Stack overflow\nhelp: the browser's stack is smaller than that of the lpgo command"
        : `lpgo could not finish: ${error instanceof Error ? error.message : String(error)}`,
    });
  }
});
