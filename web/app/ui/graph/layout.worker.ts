// Runs Graphviz off the main thread. It gives only positions: the page does the drawing.
import { instance } from "@viz-js/viz";
import { type Layout, layOutGraph } from "../../../core/graphs/layout.ts";

export type LayoutReply = { layout: Layout } | { error: string };

const graphviz = instance();

addEventListener("message", async ({ data }: MessageEvent<string>) => {
  let reply: LayoutReply;
  try {
    reply = { layout: layOutGraph(await graphviz, data) };
  } catch (error) {
    reply = { error: error instanceof Error ? error.message : String(error) };
  }
  postMessage(reply);
});
