// Chooses the parsing method among those that the open view can show: first a family, then one of its methods.
// On a phone and in an embed, one menu does both.
import { DEFAULT_METHOD, FAMILIES, type Family, METHODS, methodsOf } from "../../core/catalog.ts";
import type { Method } from "../../engine/types.ts";
import { GrammarContext, grammar } from "../queries/grammar.ts";
import { method, update, view } from "../store/state.ts";
import { SegmentedControl } from "../ui/SegmentedControl.tsx";
import { MethodOptions } from "./MethodOptions.tsx";
import "./method-picker.css";

/** The method last used in each family. Choosing the family returns to it. */
const latest: Partial<Record<Family, Method>> = { "bottom-up": DEFAULT_METHOD };
method.subscribe((id) => {
  latest[METHODS[id].family] = id;
});

/** The methods of the open view, by family. */
function offeredFamilies(): Map<Family, Method[]> {
  const families = new Map<Family, Method[]>();
  for (const id of methodsOf(view.value)) {
    const { family } = METHODS[id];
    families.set(family, [...(families.get(family) ?? []), id]);
  }
  return families;
}

function MethodSelect() {
  const offered = methodsOf(view.value);
  return (
    <select
      class="field option method-menu"
      aria-label="Method"
      value={method.value}
      onChange={({ currentTarget }) => update({ method: offered.find((id) => id === currentTarget.value) })}
    >
      {!offered.includes(method.value) && (
        <option value={method.value} disabled>
          {METHODS[method.value].label}
        </option>
      )}
      {[...offeredFamilies()].map(([family, ids]) => (
        <optgroup key={family} label={FAMILIES[family].label}>
          {ids.map((id) => (
            <option key={id} value={id}>
              {METHODS[id].label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function FamilyAndMethods() {
  const families = offeredFamilies();
  const chosen = METHODS[method.value].family;
  const shown = families.has(chosen) ? chosen : METHODS[DEFAULT_METHOD].family;
  function chooseFamily(family: Family) {
    const ids = families.get(family) ?? [];
    update({ method: ids.find((id) => id === latest[family]) ?? ids[0] });
  }
  return (
    <div class="by-family">
      <select
        class="field option"
        aria-label="Family"
        value={shown}
        onChange={({ currentTarget }) => chooseFamily(currentTarget.value as Family)}
      >
        {[...families.keys()].map((family) => (
          <option key={family} value={family}>
            {FAMILIES[family].label}
          </option>
        ))}
      </select>
      <div role="radiogroup" aria-label="Method">
        <SegmentedControl
          name="method"
          ids={families.get(shown) ?? []}
          labels={METHODS}
          chosen={method.value}
          onChoose={(id) => update({ method: id })}
        />
      </div>
    </div>
  );
}

/** For an embed, which has no room for a button to each method. */
export function MethodMenu() {
  return (
    <div class="method-row">
      <MethodSelect />
      {grammar.value && (
        <GrammarContext.Provider value={grammar.value}>
          <MethodOptions />
        </GrammarContext.Provider>
      )}
    </div>
  );
}

/** The style sheet shows one of its two forms, by the width of the view. */
export function MethodPicker() {
  return (
    <div class="method-row method-picker">
      <FamilyAndMethods />
      <MethodSelect />
      <MethodOptions />
    </div>
  );
}
