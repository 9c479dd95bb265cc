// `sentential site`: a copy of the built site.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { safe } from "./terminal.ts";

export function builtSite(): string {
  const folder = fileURLToPath(import.meta.resolve("../site"));
  if (!existsSync(`${folder}/index.html`)) throw new Error("The site is not built yet. Run scripts/build.");
  return folder;
}

/** An earlier release is written over. Its hashed files stay, for the pages that are still open. */
export function site(folder: string): void {
  const index = join(folder, "index.html");
  if (existsSync(index) && !readFileSync(index, "utf8").includes("<title>Sentential")) {
    throw new Error(`${index} is some other page. Choose a folder of its own for the site.`);
  }
  cpSync(builtSite(), folder, { recursive: true });
  console.log(safe(`The site is in ${folder}. Upload that folder to any static host.`));
}
