// Chooses the parsing method, for every view that needs one.
import { METHOD_IDS, METHODS } from "../catalog.ts";
import { Segments } from "../parts/Segments.tsx";
import { method, update } from "../state/state.ts";

const FAMILIES = [...new Set(METHOD_IDS.map((id) => METHODS[id].family))];

export function MethodPicker() {
  return (
    <div class="methods" role="radiogroup" aria-label="Method">
      {FAMILIES.map((family) => (
        <Segments
          key={family}
          name="method"
          ids={METHOD_IDS.filter((id) => METHODS[id].family === family)}
          labels={METHODS}
          chosen={method.value}
          onChoose={(id) => update({ method: id })}
        />
      ))}
    </div>
  );
}
