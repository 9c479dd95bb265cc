// Automaton: the item sets of an LR method.
import { Answer } from "../../parts/Answer.tsx";
import { useQuery } from "../../state/query.ts";
import { count } from "../../text.ts";

export function AutomatonView() {
  const query = useQuery("states", { method: "lalr1", count: 0 });
  return <Answer query={query}>{({ total }) => <p>{count(total, "state")}</p>}</Answer>;
}
