// Opens a sentence in Parse, with a method that accepts every sentence of the grammar.

import { CLASS_IDS, hasLl1Table, isGeneral } from "../../core/catalog.ts";
import type { ClassifyResult, Method } from "../../engine/types.ts";
import { replaceInput } from "../persistence/address.ts";
import { useQuery } from "../queries/useQuery.ts";
import { method } from "../store/state.ts";

/** The chosen method if its table has no conflict, or else a simple one that has none, or else Earley. */
function exactMethod(classes: ClassifyResult["classes"] | undefined): Method {
  const isExact = (id: Method) =>
    isGeneral(id) || CLASS_IDS.some((each) => each === (hasLl1Table(id) ? "ll1" : id) && classes?.[each]);
  return ([method.peek(), "lalr1", "ll1"] as const).find(isExact) ?? "earley";
}

export function useOpenParse(): (input: string) => void {
  const { result, pending } = useQuery("classify", {});
  return (input) =>
    replaceInput({
      input,
      method: exactMethod(pending ? undefined : result?.classes),
      view: "parse",
      step: undefined,
    });
}
