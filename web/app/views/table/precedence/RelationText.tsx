// A precedence relation between two terminals.

import { RELATIONS } from "../../../../core/wording/results.ts";
import type { Relation } from "../../../../engine/types.ts";
import { Sym } from "../../../ui/Symbols.tsx";

export function RelationText({ left, relation, right }: { left: string; relation: Relation; right: string }) {
  return (
    <span class="formula">
      <Sym name={left} /> <span class="relation">{RELATIONS[relation]}</span> <Sym name={right} />
    </span>
  );
}
