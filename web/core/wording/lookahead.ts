// The LL(k) verdict in words.
import type { ClassifyResult } from "../../engine/types.ts";
import { LOOKAHEADS } from "../catalog.ts";

export interface LookaheadVerdict {
  member: boolean | null;
  brief: string;
  full: string;
}

export function lookaheadVerdict({ llk, lookahead }: ClassifyResult): LookaheadVerdict {
  const { strongK, checked, leftRecursive } = lookahead;
  if (llk === 1) return { member: true, brief: "k = 1", full: "One token of lookahead is enough." };
  if (llk !== null) {
    const least = `The least k is ${llk}`;
    if (strongK === llk) {
      return {
        member: true,
        brief: `k = ${llk}, strong`,
        full: `${least}, and the strong LL(${llk}) table is enough.`,
      };
    }
    const later = strongK === null ? "" : ` It is strong LL(${strongK}).`;
    return {
      member: true,
      brief: `k = ${llk}, not strong`,
      full: `${least}, but the strong LL(${llk}) table is not enough: the choice of a rule depends on its context.${later}`,
    };
  }
  if (leftRecursive !== undefined) {
    return {
      member: false,
      brief: "left recursion",
      full: `“${leftRecursive}” is left-recursive, which rules out every k.`,
    };
  }
  if (checked >= Math.max(...LOOKAHEADS)) {
    return {
      member: false,
      brief: `no k up to ${checked}`,
      full: `The table has a conflict for every k up to ${checked}. No larger k is tried.`,
    };
  }
  const known = checked > 0 ? ` It is not LL(${checked}).` : "";
  return {
    member: null,
    brief: "not decided",
    full: `Not decided: the budget ran out at k = ${checked + 1}.${known}`,
  };
}
