// The tarball, installed in an empty folder as a user would.

import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { readFragment } from "../../../web/core/links/link.ts";
import { fieldsOf } from "../../../web/core/state.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-package-"));
const command = join(folder, "node_modules/.bin/sentential");
const inFolder = (program, args, input) =>
  execFileSync(program, args, { cwd: folder, encoding: "utf8", input });

beforeAll(() => {
  // Other tests are using the build, so it is packed as it is.
  const env = { ...process.env, SENTENTIAL_BUILT: "1" };
  const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], {
    encoding: "utf8",
    env,
  });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  inFolder("npm", ["install", "--silent", "--prefer-offline", "--no-audit", `./${tarball.trim()}`]);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("the command checks a grammar, and makes a link that holds it", async () => {
  const grammar = "S -> a S | b & c\n";
  expect(inFolder(command, ["check", "-", "--is", "ll1"], grammar)).toContain("LL(1)");
  const link = new URL(
    inFolder(command, ["link", "-", "--input", "a b", "--base", "https://example.edu/s/"], grammar),
  );
  expect(link.pathname).toBe("/s/");
  expect(fieldsOf(await readFragment(link.hash.slice(1)))).toMatchObject({
    grammar,
    input: "a b",
    view: "parse",
  });
});

test("it serves the playground with its engine", async () => {
  const server = spawn(command, ["serve", "--port", "0"], { cwd: folder });
  onTestFinished(() => server.kill());
  const [url] = String((await once(server.stdout, "data"))[0]).match(/http\S+/);
  expect(await (await fetch(url)).text()).toContain("<title>Sentential");
  const [engine] = (await (await fetch(`${url}sw.js`)).text()).match(/assets\/[^"]+\.wasm/);
  expect(WebAssembly.validate(await (await fetch(url + engine)).arrayBuffer())).toBe(true);
});

test("it writes the site, but not over another one", () => {
  for (const _ of ["first", "again"]) inFolder(command, ["site", "public/grammars"]);
  for (const file of ["index.html", "sentential.html", "sw.js", "licences.txt"])
    expect(existsSync(join(folder, "public/grammars", file)), file).toBe(true);
  writeFileSync(join(folder, "public/index.html"), "My course");
  expect(spawnSync(command, ["site", "public"], { cwd: folder }).status).toBe(2);
  expect(readFileSync(join(folder, "public/index.html"), "utf8")).toBe("My course");
});

test("it imports with its types", () => {
  const program = `import { loadEngine, type Method } from "sentential";
    const engine = await loadEngine();
    const method: Method = "lalr1";
    const reply = engine.call({ op: "parse", grammar: "S -> a S | b", method, input: "a b" });
    const accepted: boolean = reply.ok && reply.accepted;
    // @ts-expect-error
    const wrong = () => engine.call({ op: "parse", grammar: "", method: "lr9", input: "" });
    console.log(accepted);`;
  writeFileSync(join(folder, "use.ts"), program);
  inFolder(resolve("node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  ]);
  expect(inFolder("node", ["use.js"])).toBe("true\n");
});
