// A student's own numbers for the states. Two states cannot share one, so they change places.
import type { Answers } from "../../../engine/types.ts";
import { notice } from "../../store/notice.ts";

const NUMBER = /(?<=^I|^ACTION\[|^GOTO\[)\d+/;

export const withNumber = (field: string, number: string): string => field.replace(NUMBER, number);

/** The answers with the state `from` called `typed`, or nothing if that is no number. */
export function renumbered(answers: Answers, from: string, typed: string): Answers | undefined {
  if (!/^\d{1,9}$/.test(typed)) {
    notice.value = { kind: "info", message: "A state's number has only digits, and at most nine." };
    return undefined;
  }
  const to = String(Number(typed));
  const swap = (number: string) => (number === from ? to : number === to ? from : number);
  return Object.fromEntries(
    Object.entries(answers).map(([field, text]) =>
      field === "states" ? [field, text.replace(/\d+/g, swap)] : [field.replace(NUMBER, swap), text],
    ),
  );
}
