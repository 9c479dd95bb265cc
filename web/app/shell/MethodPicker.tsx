// Chooses the parsing method and its options, for every view that needs one.

import { LOOKAHEADS, METHOD_IDS, METHODS, RECOVERIES, RECOVERY_IDS, takesK } from "../../core/catalog.ts";
import { GrammarContext, grammar } from "../queries/grammar.ts";
import { useQuery } from "../queries/useQuery.ts";
import { tableOptions } from "../store/parsing.ts";
import { cutoff, k, method, recovery, update, view } from "../store/state.ts";
import { SegmentedControl } from "../ui/SegmentedControl.tsx";
import "./method-picker.css";

const FAMILIES = [...new Set(METHOD_IDS.map((id) => METHODS[id].family))];

function LookaheadPicker() {
  return (
    <select
      class="field option"
      aria-label="Lookahead k"
      value={k.value ?? "auto"}
      onChange={({ currentTarget }) =>
        update({ k: LOOKAHEADS.find((each) => String(each) === currentTarget.value) })
      }
    >
      <option value="auto">k: auto</option>
      {LOOKAHEADS.map((each) => (
        <option key={each} value={each}>
          k = {each}
        </option>
      ))}
    </select>
  );
}

function RecoveryPicker() {
  const obstacles = useQuery("recoveries", tableOptions.value).result?.obstacles ?? {};
  return (
    <div class="labelled">
      <label for="recovery">Recovery</label>
      <select
        id="recovery"
        class="field option recovery"
        value={obstacles[recovery.value] ? "none" : recovery.value}
        onChange={({ currentTarget }) =>
          update({ recovery: RECOVERY_IDS.find((id) => id === currentTarget.value) })
        }
      >
        {RECOVERY_IDS.map((id) => {
          const reason = obstacles[id];
          return (
            <option key={id} value={id} disabled={reason !== undefined}>
              {RECOVERIES[id].label}
              {reason && ` (${reason})`}
            </option>
          );
        })}
      </select>
    </div>
  );
}

function CutoffSwitch() {
  return (
    <label class="labelled" title="Give up each form that is longer than the input, so that every parse ends">
      <input
        type="checkbox"
        checked={cutoff.value}
        onChange={({ currentTarget }) => update({ cutoff: currentTarget.checked })}
      />
      Cut off long forms
    </label>
  );
}

function MethodOptions() {
  const parses = view.value === "parse";
  return (
    <>
      {takesK(method.value) && <LookaheadPicker />}
      {parses && METHODS[method.value].takesCutoff && <CutoffSwitch />}
      {parses && <RecoveryPicker />}
    </>
  );
}

/** For an embed, which has no room for a button to each method. */
export function MethodMenu() {
  return (
    <div class="method-row">
      <select
        class="field option"
        aria-label="Method"
        value={method.value}
        onChange={({ currentTarget }) => update({ method: METHOD_IDS[currentTarget.selectedIndex] })}
      >
        {METHOD_IDS.map((id) => (
          <option key={id} value={id}>
            {METHODS[id].label}
          </option>
        ))}
      </select>
      {grammar.value && (
        <GrammarContext.Provider value={grammar.value}>
          <MethodOptions />
        </GrammarContext.Provider>
      )}
    </div>
  );
}

export function MethodPicker() {
  return (
    <div class="method-row">
      <div class="methods" role="radiogroup" aria-label="Method">
        {FAMILIES.map((family) => (
          <SegmentedControl
            key={family}
            name="method"
            ids={METHOD_IDS.filter((id) => METHODS[id].family === family)}
            labels={METHODS}
            chosen={method.value}
            onChoose={(id) => update({ method: id })}
          />
        ))}
      </div>
      <MethodOptions />
    </div>
  );
}
