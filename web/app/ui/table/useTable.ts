// Asks for a method's table as a Grid needs it, with synch entries if the chosen recovery uses them.

import { hasLl1Table, hasTable } from "../../../core/catalog.ts";
import type { Tabling } from "../../../engine/types.ts";
import { type Query, useQuery } from "../../queries/useQuery.ts";
import { usesSynch } from "../../store/parsing.ts";
import { SAMPLE_ROWS } from "./layout.ts";

export function useTable({ method, k }: Tabling): Query<"table"> {
  const synch = hasLl1Table(method) && usesSynch.value;
  return useQuery("table", { method, k, synch, count: SAMPLE_ROWS }, hasTable(method));
}
