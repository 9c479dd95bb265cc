// The chosen method with those of its options that apply to it, as the engine takes them.
import { computed } from "@preact/signals";
import type { Parsing, Recovery, Tabling } from "../../engine/types.ts";
import { cutoff, input, k, method, recovery } from "./state.ts";

/** Why `kind` cannot be used with a method, if it cannot. */
export function obstacle(kind: Recovery, { method, k }: Tabling): string | undefined {
  if (kind === "none" || kind === "global") return undefined;
  if (method === "backtrack" || method === "earley") return "needs a table";
  if (method === "precedence") return "needs LL or LR";
  return method === "llk" && k !== 1 ? "needs k = 1" : undefined;
}

export const tabling = computed<Tabling>(() => ({
  method: method.value,
  k: method.value === "llk" ? k.value : undefined,
}));

/** A choice that does not apply to the method stays in the state, and holds again under one that it suits. */
export const recoveryInUse = computed(() =>
  obstacle(recovery.value, tabling.value) ? "none" : recovery.value,
);

/** Whether the parser falls back on the synch entries of an LL(1) table. */
export const usesSynch = computed(() => recoveryInUse.value === "panic" || recoveryInUse.value === "phrase");

export const parsing = computed<Parsing>(() => ({
  ...tabling.value,
  input: input.value,
  recovery: recoveryInUse.value,
  cutoff: method.value === "backtrack" && cutoff.value,
}));
