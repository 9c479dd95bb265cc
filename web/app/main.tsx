// Starts the playground. sentential.html is an embed too, when its address has `?embed`.
import "./styles/index.ts";
import { syncWithAddress } from "./persistence/address.ts";
import { App } from "./shell/App.tsx";
import { start } from "./shell/start.ts";

if (import.meta.env.MODE === "single" && new URLSearchParams(location.search).has("embed")) {
  await import("./embed/main.ts");
} else {
  await syncWithAddress();
  start(App);
}
