// All that load.ts fetches.
export { print } from "./exporter.ts";
export { Menu } from "./Menu.tsx";
