// The types of the engine's JSON API, as the npm package exports them. docs/api.md is the manual.
export type * from "./api/automata.ts";
export type * from "./api/bison.ts";
export type * from "./api/catalog.ts";
export type * from "./api/common.ts";
export type {
  AmbiguityResult,
  ConflictResult,
  Example,
  ExplainedConflict,
  GroupsResult,
  PreferResult,
  Proposal,
  SettledResult,
} from "./api/conflicts.ts";
export type * from "./api/diagrams.ts";
export type * from "./api/languages.ts";
export * from "./api/names.ts";
export type * from "./api/operations.ts";
export type * from "./api/parsing.ts";
export type * from "./api/practice.ts";
export type * from "./api/precedence.ts";
export type * from "./api/reading.ts";
export type * from "./api/reasons.ts";
export type * from "./api/sets.ts";
export type {
  Action,
  CellResult,
  ClassifyResult,
  Conflict,
  TableResult,
  Tabling,
  Verdict,
} from "./api/tables.ts";
export type * from "./api/transforms.ts";
export type { Tree, TreeNode } from "./api/trees.ts";
