// The plain rules that an EBNF or ANTLR grammar becomes, under its source.
import { useState } from "preact/hooks";
import { activeRule, pointedRule } from "../store/highlighting.ts";
import { RuleTable } from "../ui/RuleTable.tsx";
import { FoldHeading } from "./FoldHeading.tsx";

export function PlainRules({ stale }: { stale: boolean }) {
  const [open, setOpen] = useState(true);
  // The list follows what is pointed at elsewhere, but holds still under the pointer itself.
  const [hovered, setHovered] = useState(false);
  const following = hovered ? {} : { current: activeRule.value, inSight: pointedRule.value };
  return (
    <section
      class={["card side-card plain-rules", open && "open", stale && "stale"].filter(Boolean).join(" ")}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      <FoldHeading isOpen={open} setOpen={setOpen}>
        The BNF that it becomes
      </FoldHeading>
      {open && <RuleTable label="BNF" {...following} />}
    </section>
  );
}
