// Keeps the input among those that Overview rechecks on every edit.

import { input } from "../../store/state.ts";
import { EXPECTATION_IDS, EXPECTATIONS, expectationOf, setExpectation } from "../../store/testInputs.ts";

export function KeepAsTest() {
  const chosen = expectationOf(input.value);
  return (
    <select
      class="field option expectation"
      aria-label="Keep as a test"
      title="Overview rechecks the test inputs on every edit"
      value={chosen ?? ""}
      onChange={({ currentTarget }) =>
        setExpectation(
          input.value,
          EXPECTATION_IDS.find((id) => id === currentTarget.value),
        )
      }
    >
      <option value="">{chosen ? "Not a test" : "Keep as a test…"}</option>
      {EXPECTATION_IDS.map((id) => (
        <option key={id} value={id}>
          {EXPECTATIONS[id]}
        </option>
      ))}
    </select>
  );
}
