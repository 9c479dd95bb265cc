// embed.js: <sentential-playground>, which wraps embed.html in a frame and fits its height.
//
// It runs in other people's pages, so it is one classic script without dependencies or globals. Each
// attribute becomes the link's key of the same name, so a new key needs no change here.
import type { HeightMessage } from "./message.ts";

const TAG = "sentential-playground";
const PAGE = new URL(
  "embed.html",
  (document.currentScript as HTMLScriptElement | null)?.src || location.href,
);

/** Attributes that belong to the host page. */
const NOT_KEYS = /^(id|class|style|title|lang|dir|hidden|slot|role|tabindex|(data|aria)-.*|on.*)$/;
/** An attribute cannot be repeated as a key can, so these have a value on each line. */
const LISTS = ["accept", "reject"];
/** These are on when they have no value, as is usual in HTML. */
const FLAGS = ["cutoff", "loops", "graph", "diagrams", "fixed"];
const HEIGHT = { first: 420, least: 80, most: 5000 };
const LOADING_MARGIN = "400px";

const STYLE = `
  :host { display: block; margin-block: 1em; }
  :host([hidden]) { display: none; }
  iframe {
    display: block; box-sizing: content-box; width: calc(100% - 2px); height: ${HEIGHT.first}px;
    border: 1px solid rgb(128 138 160 / 35%); border-radius: 12px;
  }`;

/** Takes away the blank lines around a text, and the indentation that its lines share. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  // Text that starts right after the tag has no indentation of its own to go by.
  const measured = /^[^\S\n]*\n/.test(text) || lines.length === 1 ? lines : lines.slice(1);
  const indentOf = (line: string) => line.length - line.trimStart().length;
  const shared = measured.reduce(
    (least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(Math.min(shared, indentOf(line)))).join("\n");
}

function addressOf(element: HTMLElement): string {
  const query = new URLSearchParams();
  const grammar = dedent((element.querySelector('script[type="text/plain"]') ?? element).textContent ?? "");
  if (grammar) query.set("grammar", grammar);
  for (const { name, value } of element.attributes) {
    if (NOT_KEYS.test(name)) continue;
    if (LISTS.includes(name)) for (const line of dedent(value).split("\n")) query.append(name, line);
    else query.append(name, FLAGS.includes(name) ? value || "1" : value);
  }
  return `${PAGE}#${query}`;
}

class Playground extends HTMLElement {
  readonly #root = this.attachShadow({ mode: "open" });
  #frame?: HTMLIFrameElement;
  /** What the frame was last sent to. There is none until it has come near the screen. */
  #address?: string;

  readonly #changes = new MutationObserver(() => this.#show());
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#load(),
    { rootMargin: LOADING_MARGIN },
  );

  constructor() {
    super();
    // Unlike a style element, this is allowed by any policy that the host may have.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.#root.adoptedStyleSheets = [sheet];
  }

  connectedCallback(): void {
    this.#frame = Object.assign(document.createElement("iframe"), { allow: "clipboard-write" });
    this.#address = undefined;
    this.#root.replaceChildren(this.#frame);
    this.#show();
    this.#changes.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    // Until the page has been parsed, the element may have only part of its text.
    if (document.readyState === "loading") {
      document.addEventListener("readystatechange", () => this.#sight.observe(this), { once: true });
    } else this.#sight.observe(this);
    addEventListener("message", this.#fit);
  }

  disconnectedCallback(): void {
    this.#changes.disconnect();
    this.#sight.disconnect();
    removeEventListener("message", this.#fit);
  }

  #load(): void {
    this.#sight.disconnect();
    this.#address = addressOf(this);
    this.#frame?.setAttribute("src", this.#address);
  }

  #show(): void {
    this.#frame?.setAttribute("title", this.title || "Grammar playground");
    if (this.#address === undefined || this.#address === addressOf(this)) return;
    this.#address = addressOf(this);
    // Setting `src` again would add an entry to the host's history.
    this.#frame?.contentWindow?.location.replace(this.#address);
  }

  readonly #fit = ({ source, origin, data }: MessageEvent<Partial<HeightMessage> | null>): void => {
    const frame = this.#frame;
    // In a sandbox the frame has no origin.
    if (!frame || source !== frame.contentWindow || (origin !== PAGE.origin && origin !== "null")) return;
    const height = data?.type === "sentential-height" ? data.height : undefined;
    if (typeof height !== "number" || !(height > 0)) return;
    frame.style.height = `${Math.min(Math.max(height, HEIGHT.least), HEIGHT.most)}px`;
  };
}

if (!customElements.get(TAG)) customElements.define(TAG, Playground);
