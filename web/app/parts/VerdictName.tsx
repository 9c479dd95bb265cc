// A method's name with the sign of its verdict.
import type { Method, Verdict } from "../../engine/types.ts";
import { METHODS } from "../catalog.ts";
import { Icon } from "./Icon.tsx";

export const settledByPrecedence = ({ member, remaining }: Verdict): boolean =>
  member === false && remaining === 0;

export function VerdictName({ method, verdict }: { method: Method; verdict: Verdict }) {
  const sign = verdict.member === null ? "unknown" : verdict.member ? "yes" : "no";
  return (
    <strong class={`verdict-name ${settledByPrecedence(verdict) ? "settled" : sign}`}>
      <Icon name={sign} /> {METHODS[method].label}
      <span class="unseen">: {sign}.</span>
    </strong>
  );
}
