// Starts an embed. It reads its address but never writes it, and saves only answers.
import "../styles/index.ts";
import { start } from "../shell/start.ts";
import { Embed } from "./Embed.tsx";
import { reportHeight } from "./height.ts";
import { followLink } from "./link.ts";

document.documentElement.classList.add("embedded");
void followLink().then(() => {
  start(Embed);
  reportHeight();
});
