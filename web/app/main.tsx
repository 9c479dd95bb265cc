// Starts the page: reads the link, starts the engine on its grammar, and draws.
import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "@fontsource-variable/jetbrains-mono/wght-italic.css";
import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { keepForOffline } from "../offline/register.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/address.ts";
import { followGrammar } from "./state/grammar.ts";
import { followPointer } from "./state/pointing.ts";

await followAddress();
followGrammar();
followPointer();

const root = document.getElementById("app");
if (root) render(<App />, root);
keepForOffline();
