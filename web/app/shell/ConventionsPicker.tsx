// Chooses whose numbering and customs the results follow.
import { CONVENTION_IDS, CONVENTIONS } from "../../core/catalog.ts";
import { conventions, update, view } from "../store/state.ts";

export function ConventionsPicker() {
  const chosen = conventions.value ?? "dragon";
  return (
    <select
      class="field conventions"
      aria-label="Conventions"
      title={CONVENTIONS[chosen].about}
      value={chosen}
      onChange={({ currentTarget }) =>
        update({ conventions: CONVENTION_IDS.find((id) => id !== "dragon" && id === currentTarget.value) })
      }
    >
      <optgroup label="Conventions">
        {CONVENTION_IDS.map((id) => (
          <option key={id} value={id} disabled={id === "bison" && view.value === "practice"}>
            {CONVENTIONS[id].label}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
