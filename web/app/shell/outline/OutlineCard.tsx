// The fold that holds the outline. A grammar that fits on a screen or two has none.

import { computed } from "@preact/signals";
import { changeLayout, layout } from "../../persistence/layout.ts";
import { grammar } from "../../queries/grammar.ts";
import { onDemand } from "../../ui/onDemand.tsx";
import { FoldHeading } from "../FoldHeading.tsx";

const MOST_RULES_WITHOUT = 40;

const hasOutline = computed(() => (grammar.value?.rules.length ?? 0) > MOST_RULES_WITHOUT);

export const showsOutline = computed(() => hasOutline.value && layout.value.isOutlineOpen === true);

const Outline = onDemand<object>(async () => (await import("./Outline.tsx")).Outline);

export function OutlineCard({ stale }: { stale: boolean }) {
  if (!hasOutline.value) return null;
  const isOpen = showsOutline.value;
  return (
    <section class={["card side-card outline", isOpen && "open", stale && "stale"].filter(Boolean).join(" ")}>
      <FoldHeading isOpen={isOpen} setOpen={(isOutlineOpen) => changeLayout({ isOutlineOpen })}>
        Outline
      </FoldHeading>
      {isOpen && <Outline />}
    </section>
  );
}
