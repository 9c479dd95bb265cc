// Starts the playground. sentential.html is an embed too, when its address has `?embed`.
import "./styles/index.ts";
import { App } from "./shell/App.tsx";
import { start } from "./start.ts";
import { followAddress } from "./state/address.ts";

if (import.meta.env.MODE === "single" && new URLSearchParams(location.search).has("embed")) {
  await import("./embed/main.ts");
} else {
  await followAddress();
  start(App);
}
