// A program in the fragment of an address.
import type { Program } from "./protocol";

const longestLink = 64_000;
const largestProgram = 1_000_000;

export function parsed(json: string): Program {
  const { Text, Language, Unchecked } = JSON.parse(json) as Partial<Program>;
  if (typeof Text !== "string" || typeof Language !== "string" || typeof Unchecked !== "boolean") throw new TypeError("not a program");
  return { Text, Language, Unchecked };
}

export const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

/** Version 1 is "#v1." and the program's JSON, in zlib's format, in base64url. */
export async function toFragment(program: Program): Promise<string> {
  const json = new Blob([JSON.stringify(program)]);
  const bytes = new Uint8Array(await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = "#v1." + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (fragment.length > longestLink || json.size > largestProgram) throw new Error("This program is too large for a link.");
  return fragment;
}

export async function fromFragment(fragment: string): Promise<Program> {
  const [, version, data = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (version && version !== "1") throw new Error("This link is from a newer playground.");
  let size = fragment.length > longestLink ? Infinity : 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, next) => ((size += chunk.length) > largestProgram ? next.error() : next.enqueue(chunk)),
  });
  try {
    const packed = new Blob([fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"))]);
    return parsed(await new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).text());
  } catch (cause) {
    throw new Error(size > largestProgram ? "This link is too large to open." : "This link is damaged: perhaps its end was cut off.", { cause });
  }
}
