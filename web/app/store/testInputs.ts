// The user's test inputs: those that should parse, and those that should not.
import { computed } from "@preact/signals";
import { state, update } from "./state.ts";

export const EXPECTATIONS = { accept: "Should parse", reject: "Should not parse" };

export type Expected = keyof typeof EXPECTATIONS;

export const EXPECTATION_IDS = Object.keys(EXPECTATIONS) as Expected[];

const lists = {
  accept: computed(() => state.value.document.accept),
  reject: computed(() => state.value.document.reject),
};

export const expectations = computed(() =>
  EXPECTATION_IDS.flatMap((expected) =>
    [...new Set(lists[expected].value)].map((input) => ({ input, expected })),
  ),
);

export const expectationOf = (input: string): Expected | undefined =>
  expectations.value.find((each) => each.input === input)?.expected;

/** Without `expected`, removes the input from the tests. */
export function setExpectation(input: string, expected?: Expected): void {
  const list = (kind: Expected) => [
    ...(lists[kind].peek() ?? []).filter((each) => each !== input),
    ...(kind === expected ? [input] : []),
  ];
  update({ accept: list("accept"), reject: list("reject") });
}
