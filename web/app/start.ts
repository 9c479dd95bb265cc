// What the playground and an embed both do once their link is read: start the engine on its grammar, and draw.
import { type ComponentType, h, render } from "preact";
import { keepForOffline } from "../offline/register.ts";
import { followGrammar } from "./state/grammar.ts";
import { followPointer } from "./state/pointing.ts";

export function start(Page: ComponentType): void {
  followGrammar();
  followPointer();
  const root = document.getElementById("app");
  if (root) render(h(Page, {}), root);
  keepForOffline();
}
