// Fuzzes the link decoder: briefly, or for SENTENTIAL_FUZZ_SECONDS from SENTENTIAL_FUZZ_SEED.
import { test } from "vitest";
import fixtures from "../../cases/links.json";
import { checkLink, mutants } from "../../fuzz/link.ts";

const QUICK_RUNS = 600;
const ANSWERED = '#grammar=S+a&exercise=sets&answers={"sets":{"FIRST(S)":"a\\r\\ud800"},"table":{}}';
const seconds = Number(process.env.SENTENTIAL_FUZZ_SECONDS ?? 0);
const seed = Number(process.env.SENTENTIAL_FUZZ_SEED ?? 1);

test("a mutated link is refused in plain words, or gives a state that survives", { timeout: 0 }, async () => {
  const seeds = [...fixtures.links.map(({ link }) => link), ANSWERED];
  const end = performance.now() + 1000 * seconds;
  let runs = 0;
  for (const link of mutants(seeds, seed)) {
    await checkLink(link).catch((cause) => {
      throw new Error(`Run ${runs} of seed ${seed} fails on ${JSON.stringify(link)}`, { cause });
    });
    if (++runs >= QUICK_RUNS && performance.now() > end) break;
  }
  if (seconds > 0) console.log(`${runs} links from seed ${seed}`);
});
