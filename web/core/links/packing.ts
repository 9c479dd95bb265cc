// The packed form of a link: raw deflate in unpadded base64url.
import { LIMITS, limitOf } from "../limits.ts";

export const DAMAGED = "This link is damaged, perhaps cut short when it was copied. Ask for it again.";

export async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  let binary = "";
  for (const byte of new Uint8Array(await new Response(stream).arrayBuffer())) {
    binary += String.fromCharCode(byte);
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Deflate expands about a thousandfold at most, so small slices keep a bomb from filling memory. */
const SLICE_BYTES = 4096;

/** The longest grammar and input with every byte written as `%XX`, and room for the other keys. */
const MAX_BYTES = 3 * (LIMITS.grammar + LIMITS.input) + 4096;

/** Throws an Error, worded for the user, if `packed` is damaged or holds too much. */
export async function unpack(packed: string): Promise<string> {
  let text = "";
  let size = 0;
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    let at = 0;
    const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
      pull(controller) {
        if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + SLICE_BYTES));
        else controller.close();
        at += SLICE_BYTES;
      },
    });
    const reader = slices.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > MAX_BYTES) {
        await reader.cancel();
        break;
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
  } catch {
    throw new Error(DAMAGED);
  }
  if (size > MAX_BYTES) throw new Error(`This link unpacks to far more than ${limitOf("grammar")}.`);
  return text;
}
