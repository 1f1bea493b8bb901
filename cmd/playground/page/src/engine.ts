import type { Answers, Order, Reply, Request } from "./protocol";

export async function download(progress: (share: number) => void): Promise<WebAssembly.Module> {
  if (location.protocol === "file:") {
    throw new Error("A browser runs this page only from a web server: in its folder run `python3 -m http.server`, and open http://localhost:8000.");
  }
  const response = await fetch("lpgo.wasm").catch(() => undefined);
  if (!response?.ok || !response.body) throw new Error("The page could not load lpgo.wasm, which belongs beside it: check the connection, and reload.");
  let received = 0;
  const counting = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      progress((received += chunk.length) / WASM_BYTES);
      next.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(response.body.pipeThrough(counting)).arrayBuffer());
}

/** An Engine is lpgo in a worker, which does its tasks one at a time. */
export class Engine {
  private worker?: Worker;
  private abandon?: (reason: Error) => void;
  private stops = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly wasm: Promise<WebAssembly.Module>) {}

  perform<T extends keyof Answers>(task: T, request: Request, print?: (text: string) => void): Promise<Answers[T]> {
    const stops = this.stops;
    const answer = this.queue.then(() => (stops === this.stops ? this.start(task, request, print) : Promise.reject(new Error("Stopped."))));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private async start<T extends keyof Answers>(task: T, request: Request, print?: (text: string) => void): Promise<Answers[T]> {
    const stopped = new Promise<never>((_, reject) => (this.abandon = reject));
    const order: Order = { wasm: await Promise.race([this.wasm, stopped]), task, request };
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

  /** Ends the worker, which frees its memory, and fails its tasks. The next task starts another. */
  stop(reason: string): void {
    this.stops++;
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon?.(new Error(reason));
  }
}
