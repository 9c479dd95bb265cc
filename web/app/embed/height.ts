// Tells the host page how tall the embed is, so that <sentential-playground> or Canvas can fit it.
import type { HeightMessage } from "../../embed/message.ts";

export function reportHeight(): void {
  new ResizeObserver(() => {
    // Until the first results come, the frame keeps its height, so that the host's text moves only once.
    if (document.querySelector("#view > .waiting")) return;
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    // The host may be any site, and learns nothing but this number.
    const message: HeightMessage = { type: "sentential-height", subject: "lti.frameResize", height };
    parent.postMessage(message, "*");
  }).observe(document.body);
}
