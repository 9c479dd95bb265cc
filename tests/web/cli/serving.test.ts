import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { run, start } from "./sentential.ts";

const nextOutput = async (child) => String((await once(child.stdout, "data"))[0]);

test("call answers each line before the next is sent, bad ones too", async () => {
  const child = start("call");
  child.stdin.write('{"op": "read", "grammar": "S -> a\u2028T -> b"}\n');
  expect(JSON.parse(await nextOutput(child)).nonterminals).toEqual(["S", "T"]);
  child.stdin.end("nonsense");
  expect(JSON.parse(await nextOutput(child)).error.code).toBe("bad-request");
});

test("serve prints a loopback URL that has the page, and says when its port is taken", async () => {
  const child = start("serve", "--port", "0");
  onTestFinished(() => child.kill());
  const [url, port] = (await nextOutput(child)).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await (await fetch(url)).text()).toContain("<title>Sentential");
  expect(run(["serve", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in use"),
  });
});

test("a command that does not exist exits 2", () => {
  expect(run(["fly"]).status).toBe(2);
  expect(run(["--help"]).status).toBe(0);
});
