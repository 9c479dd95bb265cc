// Chooses the parsing method, for every view that needs one.
import { METHOD_IDS, METHODS } from "../catalog.ts";
import { method, update } from "../state/state.ts";

const FAMILIES = [...new Set(METHOD_IDS.map((id) => METHODS[id].family))];

export function MethodPicker() {
  return (
    <div class="methods" role="radiogroup" aria-label="Method">
      {FAMILIES.map((family) => (
        <div key={family}>
          {METHOD_IDS.filter((id) => METHODS[id].family === family).map((id) => (
            <label key={id}>
              <input
                type="radio"
                name="method"
                checked={id === method.value}
                onChange={() => update({ method: id })}
              />
              {METHODS[id].label}
            </label>
          ))}
        </div>
      ))}
    </div>
  );
}
