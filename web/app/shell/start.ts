// What the playground and an embed both do once their link is read: start the engine on its grammar, draw, and
// fetch the rest of the site once the first result has had the network to itself.
import { type ComponentType, h, render } from "preact";
import { missingFeature } from "../../engine/support.ts";
import { cacheForOffline, isCachedOffline } from "../../offline/register.ts";
import { fetchEditors } from "../editor/Editors.tsx";
import { running, startEngines } from "../queries/engines.ts";
import { followGrammar, grammar, readFailure } from "../queries/grammar.ts";
import { followPointer } from "../store/highlighting.ts";
import { view } from "../store/state.ts";
import { followFocus } from "../ui/focus.ts";
import { markOverflow } from "../ui/overflow.ts";
import { VIEW_COMPONENTS } from "../views/index.ts";
import { Unsupported } from "./Unsupported.tsx";

const POLL_MS = 20;
/** Once the grammar is read, slow work holds back the editors for no longer than this. */
const EDITOR_DELAY_LIMIT_MS = 400;

const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MS));

async function firstResult(): Promise<void> {
  while (!grammar.peek() && !readFailure.peek()) await pause();
  const end = performance.now() + EDITOR_DELAY_LIMIT_MS;
  do await pause();
  while (Object.values(running.peek()).some(Boolean) && performance.now() < end);
}

async function fetchRestOfSite(): Promise<void> {
  const openView = VIEW_COMPONENTS[view.peek()].prefetch();
  if (!isCachedOffline()) await Promise.all([openView, firstResult()]);
  await Promise.allSettled([fetchEditors(), import("../styles/fonts.ts")]);
  await Promise.all(Object.values(VIEW_COMPONENTS).map((View) => View.prefetch()));
  // Last, so that the service worker finds all of that in the browser's cache.
  await document.fonts.ready;
  cacheForOffline();
}

export function start(Page: ComponentType): void {
  const root = document.getElementById("app");
  if (!root) return;
  const missing = missingFeature();
  if (missing) {
    render(h(Unsupported, { missing }), root);
    return;
  }
  startEngines();
  followGrammar();
  followPointer();
  followFocus(root);
  markOverflow(root);
  void fetchRestOfSite();
  render(h(Page, {}), root);
}
