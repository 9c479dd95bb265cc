// Says that the grammar is ambiguous, once a sentence with two trees has been found. Otherwise it is silent.
import { useQuery } from "../queries/useQuery.ts";
import { openTable, shouldScrollToTrees } from "../store/selection.ts";
import "./ambiguity.css";

export function Ambiguity() {
  const { result, pending } = useQuery("ambiguity", {});
  const conflict = result?.ambiguous ? result.conflict : undefined;
  if (!conflict) return null;
  function show() {
    openTable("lalr1", conflict);
    shouldScrollToTrees.value = true;
  }
  return (
    <div class="answer ambiguity" aria-busy={pending}>
      <p>
        <strong>This grammar is ambiguous</strong>, so no LL or LR table for it is free of conflicts.
      </p>
      <button type="button" class="button fix" onClick={show}>
        Show the two trees
      </button>
    </div>
  );
}
