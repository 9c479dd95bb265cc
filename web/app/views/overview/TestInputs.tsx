// The inputs that should and should not parse, rechecked on every edit.
import { useRef, useState } from "preact/hooks";
import { number } from "../../../core/text.ts";
import type { Recognition } from "../../../engine/types.ts";
import { useOpenParse } from "../../actions/openParse.ts";
import { useQuery } from "../../queries/useQuery.ts";
import {
  EXPECTATION_IDS,
  EXPECTATIONS,
  type Expected,
  expectations,
  setExpectation,
} from "../../store/testInputs.ts";
import { FailureNote } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { IconButton, Mark } from "../../ui/Icon.tsx";
import { Empty } from "../../ui/Symbols.tsx";

/** The most characters of an input that are drawn. */
const LONGEST_TEXT = 200;
const BATCH = 50;

const passes = (expected: Expected, found?: Recognition) =>
  found && found.accepted !== null ? found.accepted === (expected === "accept") : undefined;

function describeResult(expected: Expected, found?: Recognition): string {
  const label = EXPECTATIONS[expected];
  if (!found) return label;
  const { accepted, ambiguous, error } = found;
  if (accepted === null) return `${label}; not decided`;
  if (expected === "reject") return accepted ? `${label}, but does` : `${label}, and does not`;
  if (accepted) return `${label}, and does${ambiguous ? ", in more than one way" : ""}`;
  if (!error) return `${label}, but does not`;
  return `${label}, but ${error.found === "$" && !error.unknown ? "ends too soon" : `fails at line ${error.line}, column ${error.column}`}`;
}

export function TestInputs() {
  const tests = expectations.value;
  const { answer, result, pending } = useQuery(
    "recognize",
    { inputs: tests.map(({ input }) => input) },
    tests.length > 0,
  );
  const found = new Map(answer?.asked.inputs.map((input, at) => [input, result?.results[at]]));
  const passing = tests.filter(({ input, expected }) => passes(expected, found.get(input))).length;
  const openParse = useOpenParse();
  const [shown, setShown] = useState(BATCH);
  const field = useRef<HTMLInputElement>(null);
  function add(expected: Expected) {
    if (!field.current) return;
    setExpectation(field.current.value.trim(), expected);
    field.current.value = "";
    field.current.focus();
  }

  const summary = (
    <span aria-live="polite">{result && `${number(passing)} of ${number(tests.length)} as expected`}</span>
  );
  return (
    <Card title="Test inputs" tools={summary} class="test-inputs">
      {tests.length === 0 ? (
        <p class="caption">Inputs that you add are rechecked on every edit, and go into the link.</p>
      ) : (
        <ul aria-label="Test inputs" aria-busy={pending}>
          {tests.slice(0, shown).map(({ input, expected }) => {
            const ok = passes(expected, found.get(input));
            const text = input.slice(0, LONGEST_TEXT);
            return (
              <li key={`${expected} ${input}`} class={ok === false ? "test-input failing" : "test-input"}>
                <Mark
                  icon={ok === undefined ? "unknown" : ok ? "yes" : "no"}
                  label={ok === undefined ? "Not known" : ok ? "Passes" : "Fails"}
                />
                <div>
                  <button type="button" class="formula" title="Parse it" onClick={() => openParse(input)}>
                    {text.trim() === "" ? <Empty /> : text}
                  </button>{" "}
                  <span class="caption">{describeResult(expected, found.get(input))}</span>
                </div>
                <span class="tools">
                  <IconButton
                    icon="minus"
                    label={`Remove ${text.trim() || "ε"}`}
                    onClick={() => {
                      setExpectation(input);
                      field.current?.focus();
                    }}
                  />
                </span>
              </li>
            );
          })}
        </ul>
      )}
      {tests.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown * 5)}>
          Show more ({number(tests.length - shown)} left)
        </button>
      )}
      {answer && !answer.outcome.ok && !pending && <FailureNote error={answer.outcome.error} />}
      <div class="tools">
        <input
          ref={field}
          class="field formula"
          aria-label="New test"
          placeholder="An input"
          spellcheck={false}
          autocapitalize="off"
          onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && add("accept")}
        />
        <span class="tools">
          {EXPECTATION_IDS.map((id) => (
            <button type="button" key={id} class="button" onClick={() => add(id)}>
              {EXPECTATIONS[id]}
            </button>
          ))}
        </span>
      </div>
      {tests.length > 0 && <p class="caption">Judged by the rules alone, without precedence declarations.</p>}
    </Card>
  );
}
