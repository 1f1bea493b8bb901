import type { Answers, Order, Reply, Request } from "./protocol";

export async function download(progress: (share: number) => void): Promise<WebAssembly.Module> {
  const response = await fetch("lpgo.wasm");
  if (!response.ok || !response.body) throw new Error(`lpgo.wasm: status ${response.status}`);
  let received = 0;
  const counting = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      progress((received += chunk.length) / WASM_BYTES);
      next.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(response.body.pipeThrough(counting)).arrayBuffer());
}

/** An Engine is lpgo in a worker, which does one task at a time. */
export class Engine {
  private worker?: Worker;
  private abandon?: (reason: Error) => void;

  constructor(private readonly wasm: Promise<WebAssembly.Module>) {}

  async perform<T extends keyof Answers>(task: T, request: Request, print?: (text: string) => void): Promise<Answers[T]> {
    const order: Order = { wasm: await this.wasm, task, request };
    const worker = (this.worker ??= new Worker("worker.js"));
    const listening = new AbortController();
    return new Promise<Answers[T]>((resolve, reject) => {
      this.abandon = reject;
      worker.addEventListener("error", () => this.stop("lpgo could not start in this browser."), listening);
      worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
        if ("printed" in data) print?.(data.printed);
        else if ("answer" in data) resolve(JSON.parse(data.answer) as Answers[T]);
        else this.stop(data.failure);
      }, listening);
      worker.postMessage(order);
    }).finally(() => listening.abort());
  }

  /** Ends the worker, which frees its memory, and fails its task. The next task starts another. */
  stop(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon?.(new Error(reason));
  }
}
