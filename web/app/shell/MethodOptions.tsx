// The options of the chosen method: its k, and for a parse the cutoff and the recovery.
import { LOOKAHEADS, METHODS, RECOVERIES, RECOVERY_IDS, takesK } from "../../core/catalog.ts";
import { useQuery } from "../queries/useQuery.ts";
import { tableOptions } from "../store/parsing.ts";
import { cutoff, k, method, recovery, update, view } from "../store/state.ts";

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

export function MethodOptions() {
  const parses = view.value === "parse";
  return (
    <>
      {takesK(method.value) && <LookaheadPicker />}
      {parses && METHODS[method.value].takesCutoff && <CutoffSwitch />}
      {parses && <RecoveryPicker />}
    </>
  );
}
