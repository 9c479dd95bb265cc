// Runs inside the page, and observes its key events, its workers' messages and its DOM without using its code.
export function probe() {
  const now = () => performance.now();
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
  const fresh = () => ({ key: 0, view: 0, verdicts: 0, longestTask: 0, requests: {} });
  let figures = fresh();
  let pressed = 0;
  let lastActive = 0;
  // A task that is posted from a frame's callback runs once that frame is drawn.
  const timeFrame = (part) =>
    requestAnimationFrame(() =>
      scheduler.postTask(() => (figures[part] = now() - pressed), { priority: "user-blocking" }),
    );
  addEventListener("keydown", (event) => ([pressed, figures] = [event.timeStamp, fresh()]), true);
  addEventListener("keydown", () => timeFrame("key"), true);

  /** The requests that await their replies, by Comlink's id. */
  const open = new Map();
  let onReply = () => {};
  window.Worker = class extends Worker {
    constructor(...options) {
      super(...options);
      this.addEventListener("message", ({ data: { id } }) => {
        const { op, sent } = open.get(id) ?? {};
        if (!open.delete(id)) return;
        lastActive = now();
        figures.requests[op] = (figures.requests[op] ?? 0) + lastActive - sent;
        onReply();
      });
    }
    postMessage(message, transfer) {
      const op = message.argumentList?.[0]?.value?.op;
      if (op) open.set(message.id, { op, sent: now(), worker: this });
      super.postMessage(message, transfer);
    }
    terminate() {
      for (const [id, { worker }] of open) if (worker === this) open.delete(id);
      super.terminate();
    }
  };

  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      figures.longestTask = Math.max(figures.longestTask, duration);
  }).observe({ type: "longtask" });

  const firstResult = Promise.withResolvers();
  const PARTS = { view: "#view", verdicts: ".answer:has([aria-label=Verdicts])" };
  new MutationObserver((records) => {
    const outcome = document.querySelector("[role=status]")?.textContent;
    if (outcome === "Accepted" && document.querySelector("[role=treeitem]")) firstResult.resolve(Date.now());
    lastActive = now();
    for (const [part, selector] of Object.entries(PARTS)) {
      const element = document.querySelector(selector);
      if (records.some(({ target }) => element?.contains(target))) timeFrame(part);
    }
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });

  window.probe = {
    /** When the first example's outcome and tree were in the DOM. */
    firstResult: firstResult.promise,

    /** The figures of the last key, once nothing has happened for `time`. */
    async quiet(time) {
      do await pause(time);
      while (open.size > 0 || now() - lastActive < time / 2);
      return figures;
    },

    /** Types over the word before the cursor, and waits for every reply that follows from that. */
    async rename(name) {
      getSelection().modify("extend", "backward", "word");
      document.execCommand("insertText", false, name);
      do {
        await new Promise((resolve) => (onReply = resolve));
        await pause(0);
      } while (open.size > 0);
    },
  };
}
