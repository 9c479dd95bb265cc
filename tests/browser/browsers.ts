// Finds the system's browsers.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The one that the variable names, or else the first of `names` on the PATH. */
export function findBrowser(variable: string, names: string[]): string | undefined {
  const chosen = process.env[variable];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = (chosen ? [chosen] : names).flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find(existsSync) ?? chosen;
}
