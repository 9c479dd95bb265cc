// Runs the built command.
import { spawn, spawnSync } from "node:child_process";

export const start = (...args) => spawn("scripts/sentential", args);
export const run = (args, input) =>
  spawnSync("scripts/sentential", args, { input, encoding: "utf8", maxBuffer: 1 << 26 });
