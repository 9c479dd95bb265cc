// The types of exercises.
export type * from "./api/practice.ts";
