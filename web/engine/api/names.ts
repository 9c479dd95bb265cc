// The names of methods, notations and other choices that requests and replies use. All derive from the
// engine's catalog.
import * as catalog from "../catalog.generated.ts";

type MethodRow = (typeof catalog.methods)[number];

/** `descent` has the LL(1) table and steps. `backtrack` and `earley` have no table. */
export type Method = MethodRow["id"];
export type LrMethod = Extract<MethodRow, { table: "lr" }>["id"];
/** The classes of grammars that get a verdict. */
export type GrammarClass = Extract<MethodRow, { isClass: true }>["id"];

export type Notation = (typeof catalog.notations)[number]["id"];
/** Whose customs the results follow. */
export type Conventions = (typeof catalog.conventions)[number];
/** What a grammar can be written as. */
export type Format = (typeof catalog.formats)[number]["id"];
/** The `recoveries` operation says which of them suit a method. */
export type Recovery = (typeof catalog.recoveries)[number];
export type Remedy = (typeof catalog.remedies)[number];
export type Language = (typeof catalog.languages)[number];
export type TransformName = (typeof catalog.transforms)[number];
export type ErrorCode = (typeof catalog.errorCodes)[number];

export type ExerciseKind = (typeof catalog.exercises)[number];
/** What a written grammar has to be, besides having the language. `language` asks for nothing more. */
export type Goal = (typeof catalog.goals)[number];
/** A common mistake that marking recognises. */
export type Slip = (typeof catalog.slips)[number];

/** The kinds of mark, by their number in `ReadResult.marks`. */
export const MARK_KINDS = catalog.markKinds;
