// Asks for a method's table as a Grid needs it, with synch entries if the chosen recovery uses them.

import { hasLl1Table, hasTable } from "../../../core/catalog.ts";
import type { Tabling } from "../../../engine/types.ts";
import { useFirstPage } from "../../queries/usePages.ts";
import type { Query } from "../../queries/useQuery.ts";
import { usesSynch } from "../../store/parsing.ts";

export function useTable({ method, k }: Tabling): Query<"table"> {
  const synch = hasLl1Table(method) && usesSynch.value;
  return useFirstPage("table", { method, k, synch }, hasTable(method));
}
