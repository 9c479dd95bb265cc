// A precedence relation between two terminals.
import type { Relation } from "../../../engine/types.ts";
import { Sym } from "../../parts/Symbols.tsx";
import { RELATIONS } from "../../wording.ts";

export function RelationText({ left, relation, right }: { left: string; relation: Relation; right: string }) {
  return (
    <span class="formula">
      <Sym name={left} /> <span class="relation">{RELATIONS[relation]}</span> <Sym name={right} />
    </span>
  );
}
