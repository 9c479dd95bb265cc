// The chosen method with those of its options that apply to it, as the engine takes them.

import { computed } from "@preact/signals";
import { METHODS, takesK } from "../../core/catalog.ts";
import type { Parsing, Tabling } from "../../engine/types.ts";
import { cutoff, input, k, method, recovery } from "./state.ts";

export const tableOptions = computed<Tabling>(() => ({
  method: method.value,
  k: takesK(method.value) ? k.value : undefined,
}));

/** Whether the parser falls back on the synch entries of an LL(1) table. */
export const usesSynch = computed(() => recovery.value === "panic" || recovery.value === "phrase");

export const parsing = computed<Parsing>(() => ({
  ...tableOptions.value,
  input: input.value,
  recovery: recovery.value,
  // A choice that does not suit the parser stays in the state, and holds again under one that it suits.
  recoveryIfSuited: true,
  cutoff: METHODS[method.value].takesCutoff && cutoff.value,
}));
