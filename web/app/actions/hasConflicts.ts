// Whether a file that is being opened has conflicts, so that the page can open on them.
import type { Method } from "../../engine/types.ts";
import { ask, type Source } from "../queries/queries.ts";

/** A table that takes longer does not hold up the opening. It counts as having no conflicts. */
const PATIENCE_MS = 3000;

export async function hasConflicts(source: Source, method: Method): Promise<boolean> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), PATIENCE_MS);
  const reply = await ask("conflicts", source, { method, count: 1, examples: false }, abort.signal);
  clearTimeout(timer);
  return reply.ok && reply.total > 0;
}
