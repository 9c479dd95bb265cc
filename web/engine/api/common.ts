// What many operations share: places in a text, edits, errors, rules and windows.
import type { ErrorCode } from "./names.ts";

/** A stretch of text, in UTF-16 code units from 0, as JavaScript indexes strings. */
export interface Range {
  from: number;
  to: number;
}

/** A range with the line and column of its start. Both count from 1; columns count characters. */
export interface Place extends Range {
  line: number;
  column: number;
}

/** A mechanical change to the grammar text. Its edits are in order and do not overlap. */
export interface Fix {
  title: string;
  edits: (Range & { insert: string })[];
}

export interface Diagnostic extends Place {
  severity: "note" | "warning";
  message: string;
  fix?: Fix;
  /** Set on a warning which says that the rules as read may not be those that the author meant. */
  doubt?: true;
}

export interface EngineError extends Partial<Place> {
  code: ErrorCode;
  message: string;
  fix?: Fix;
  /** For `compare`: present if the error is in the second grammar, `other`. */
  in?: "second";
}

/** Which part of a long list to give: `count` of them (200 by default), starting at index `from`. */
export interface Window {
  from?: number;
  count?: number;
}

export interface Rule {
  lhs: string;
  rhs: string[];
}

/** A rule with a dot before the symbol at index `dot` of its right side. Rule 0 is `S' → S`. */
export interface Item {
  rule: number;
  dot: number;
}
