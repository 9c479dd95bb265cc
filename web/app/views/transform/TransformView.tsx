// Transform: a transformation's steps and result, to look at before they are applied.

import { useState } from "preact/hooks";
import { TRANSFORM_IDS } from "../../../core/catalog.ts";
import { TRANSFORMS } from "../../../core/wording/transforms.ts";
import { limits } from "../../../engine/catalog.generated.ts";
import type { TransformName } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { isComparing, transform, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { UndoButton } from "./apply.tsx";
import { Compare } from "./Compare.tsx";
import { Outcome } from "./Outcome.tsx";
import "./transform.css";

const PURPOSES = [...new Set(TRANSFORM_IDS.map((name) => TRANSFORMS[name].purpose))];

interface Substitution {
  nonterminal?: string;
  into?: string;
}

function Picker({ name }: { name: TransformName }) {
  return (
    <div class="methods transforms" role="radiogroup" aria-label="Transformation">
      {PURPOSES.map((purpose) => (
        <SegmentedControl
          key={purpose}
          name="transform"
          ids={TRANSFORM_IDS.filter((id) => TRANSFORMS[id].purpose === purpose)}
          labels={TRANSFORMS}
          chosen={name}
          onChoose={(id) => update({ transform: id })}
        />
      ))}
    </div>
  );
}

function SubstitutionPicker({
  chosen,
  onChoose,
}: {
  chosen: Substitution;
  onChoose(next: Substitution): void;
}) {
  const options = useGrammar().nonterminals.map((name) => (
    <option key={name} value={name}>
      {name}
    </option>
  ));
  return (
    <div class="substitution">
      <label>
        Replace{" "}
        <select
          class="field"
          value={chosen.nonterminal}
          onChange={({ currentTarget }) => onChoose({ ...chosen, nonterminal: currentTarget.value })}
        >
          {options}
        </select>
      </label>
      <label>
        in the rules of{" "}
        <select
          class="field"
          value={chosen.into ?? ""}
          onChange={({ currentTarget }) => onChoose({ ...chosen, into: currentTarget.value || undefined })}
        >
          <option value="">all the others</option>
          {options}
        </select>
      </label>
    </div>
  );
}

export function TransformView() {
  const { nonterminals, start } = useGrammar();
  const name = transform.value;
  const [requested, setRequested] = useState<Substitution>({});
  const comparing = isComparing.value;
  const toggleComparing = () => update({ other: comparing ? undefined : "" });
  // A chosen nonterminal may have been removed by an edit since.
  const known = (symbol?: string) => nonterminals.find((each) => each === symbol);
  const chosen = {
    nonterminal: known(requested.nonterminal) ?? nonterminals.find((each) => each !== start) ?? start,
    into: known(requested.into),
  };
  const query = useQuery("transform", {
    name,
    count: limits.transformSteps,
    ...(name === "substitute" && chosen),
  });
  return (
    <div class="transform stack">
      <Picker name={name} />
      <div class="transform-about">
        <p class="muted">{TRANSFORMS[name].description}</p>
        {name === "substitute" && <SubstitutionPicker chosen={chosen} onChoose={setRequested} />}
        <UndoButton />
        <button type="button" class="button" aria-expanded={comparing} onClick={toggleComparing}>
          {comparing ? "Close the comparison" : "Compare with another…"}
        </button>
      </div>
      {comparing && <Compare />}
      <Answer query={query}>
        {(result, asked) => <Outcome name={asked.name} result={result} pending={query.pending} />}
      </Answer>
    </div>
  );
}
