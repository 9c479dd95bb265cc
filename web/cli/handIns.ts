// Finds the links that `sentential mark` is given, and opens each as the page would.
import { existsSync } from "node:fs";
import { type SeedEngine, withGrammarOfSeed } from "../core/exercises/seededGrammar.ts";
import { readAddress } from "../core/links/readAddress.ts";
import type { State } from "../core/state.ts";
import { readSource } from "./files.ts";
import { Refusal, type Report } from "./problems.ts";

/** A line that should hold a link, or why a file gave none. `source` says where it was found. */
export type Found = { source: string } & ({ link: string } | { error: string });

/** An argument is a link, or else a file with a link on each line. `name` is what to call it if it is a link. */
export async function linksIn(argument: string, name: string, report: Report): Promise<Found[]> {
  if (argument.includes("#") && !existsSync(argument)) return [{ source: name, link: argument }];
  try {
    const file = await readSource(argument, "input", report);
    const lines = [...file.text.split("\n").entries()].filter(([, line]) => line.trim() !== "");
    if (lines.length === 0) return [{ source: file.name, error: "It holds no link." }];
    return lines.map(([at, link]) => ({ source: `${file.name}:${at + 1}`, link }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ source: error.file, error: error.message }];
  }
}

/** Throws an Error, worded for the user, unless `found` is the whole link of an exercise. */
export async function openExercise(found: Found, engine: SeedEngine): Promise<State> {
  if ("error" in found) throw new Error(found.error);
  // Mail programs put a link between angle brackets, and spreadsheets between quotes.
  const hash = /#.*/s.exec(found.link.trim().replace(/^(?:<(.*)>|"(.*)")$/s, "$1$2"))?.[0];
  const opened = hash && (await readAddress({ search: "", hash }));
  if (!opened) throw new Error("It is no link to the playground.");
  const { state, query, warning } = opened;
  if (warning) throw new Error(warning);
  const { exercise, seed, answers } = state.exercises;
  if (query.has("answers") && !answers)
    throw new Error("The answers in this link cannot be read. It may have been cut short.");
  const isExercise = state.view.tab === "practice" || exercise !== undefined || answers !== undefined;
  if (!isExercise || !(query.has("grammar") || seed !== undefined))
    throw new Error("This link holds no exercise.");
  return withGrammarOfSeed(state, () => engine);
}
