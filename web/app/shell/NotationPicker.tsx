// Chooses the notation, or shows which one was detected.
import { NOTATION_IDS, NOTATIONS } from "../../core/catalog.ts";
import { grammar, readFailure } from "../queries/grammar.ts";
import { notation, update } from "../store/state.ts";

export function NotationPicker() {
  const read = readFailure.value ? undefined : grammar.value;
  const detected = read && !read.chosen ? NOTATIONS[read.notation].label : undefined;
  return (
    <label class="tools">
      Notation
      <select
        class="field notation"
        value={notation.value ?? "auto"}
        onChange={({ currentTarget }) =>
          update({ notation: NOTATION_IDS.find((id) => id === currentTarget.value) })
        }
      >
        <option value="auto">{detected ? `Auto (${detected})` : "Auto"}</option>
        {NOTATION_IDS.map((id) => (
          <option key={id} value={id}>
            {NOTATIONS[id].label}
          </option>
        ))}
      </select>
    </label>
  );
}
