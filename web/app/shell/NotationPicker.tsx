// Chooses the notation, or shows which one was detected.
import { NOTATION_IDS, NOTATIONS } from "../../core/catalog.ts";
import type { Notation } from "../../engine/types.ts";
import { grammar, readFailure } from "../queries/grammar.ts";
import { isNotationPicked, notation, update } from "../store/state.ts";

const ON_PAPER: Notation[] = ["textbook", "ebnf", "abnf"];

const GROUPS = [
  { label: "Books and standards", ids: ON_PAPER },
  {
    label: "Files of tools",
    ids: NOTATION_IDS.filter((id) => !ON_PAPER.includes(id)).sort((a, b) => a.localeCompare(b, "en")),
  },
];

export function NotationPicker() {
  const read = readFailure.value ? undefined : grammar.value;
  const detected = read && !read.chosen ? NOTATIONS[read.notation].label : undefined;
  return (
    <select
      class="field notation"
      aria-label="Notation"
      title="Notation"
      value={notation.value ?? "auto"}
      onChange={({ currentTarget }) => {
        isNotationPicked.value = true;
        update({ notation: NOTATION_IDS.find((id) => id === currentTarget.value) });
      }}
    >
      <option value="auto">{detected ? `Auto (${detected})` : "Auto"}</option>
      {GROUPS.map(({ label, ids }) => (
        <optgroup key={label} label={label}>
          {ids.map((id) => (
            <option key={id} value={id}>
              {NOTATIONS[id].label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
