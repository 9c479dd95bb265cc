// Asks Graphviz where the nodes and edges of a graph go. Its worker is loaded by the first question.
import type { LayoutReply } from "./layout.worker.ts";
import LayoutWorker from "./layout.worker.ts?worker";

/** A worker that has nothing to do. One that is at work belongs to its caller. */
let idle: Worker | undefined;

/** Returns a function that cancels the layout, by ending its worker if it is still at work. */
export function layOut(dot: string, onReply: (reply: LayoutReply) => void): () => void {
  let worker: Worker | undefined = idle ?? new LayoutWorker();
  idle = undefined;
  const cancel = () => {
    worker?.terminate();
    worker = undefined;
  };
  worker.onmessage = ({ data }: MessageEvent<LayoutReply>) => {
    if ("layout" in data) [idle, worker] = [worker, idle];
    cancel();
    onReply(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    cancel();
    onReply({ error: "Graphviz could not be loaded." });
  };
  worker.postMessage(dot);
  return cancel;
}
