// The parts of Export that load.ts fetches on first use.
export { print } from "./exporter.ts";
export { Menu } from "./Menu.tsx";
