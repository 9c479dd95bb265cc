// One plain sentence for an item of Earley's chart.

import { number } from "../../../core/text.ts";
import type { ChartItem } from "../../../engine/types.ts";
import { ruleOf, useGrammar } from "../../queries/grammar.ts";
import { RuleText, Sym } from "../../ui/Symbols.tsx";

function Addition({ item: { action, rule, dot, position, source = 0, cause } }: { item: ChartItem }) {
  const { lhs = "", rhs = [] } = ruleOf(useGrammar(), rule) ?? {};
  const passed = <Sym name={rhs[dot - 1] ?? ""} />;
  const added = (
    <>
      <RuleText rule={rule} dot={dot} /> to set {number(position)}.
    </>
  );
  const waiting = number(source + 1);
  if (action === "start") return <>Nothing has been read, so begin by adding {added}</>;
  if (action === "predict")
    return (
      <>
        Item {waiting} waits for <Sym name={lhs} />, so predict it: add {added}
      </>
    );
  if (action === "scan")
    return (
      <>
        Item {waiting} waits for {passed}, which is the next token, so scan it: add {added}
      </>
    );
  if (cause === undefined)
    return (
      <>
        Item {waiting} waits for {passed}, which can be empty, so step over it: add {added}
      </>
    );
  if (action === "leo") {
    return (
      <>
        Item {number(cause + 1)} completes a chain of right-recursive rules, so go straight to its top: add{" "}
        {added}
      </>
    );
  }
  return (
    <>
      Item {number(cause + 1)} completes the {passed} that item {waiting} waits for, so add {added}
    </>
  );
}

/** `accepted` is given with the last item. */
export function ChartSentence({ item, accepted }: { item: ChartItem; accepted?: boolean }) {
  return (
    <>
      <Addition item={item} />
      {item.ways > 1 && ` It can be reached in ${number(item.ways)} ways.`}
      {accepted === true && " The chart is done, and the start symbol spans the input: accept."}
      {accepted === false && " Nothing more can be added, so reject."}
    </>
  );
}
