// The shape of an entry in the gallery.
import type { Method, Recovery, TransformName } from "../../engine/types.ts";
import type { View } from "../catalog.ts";

export interface Example {
  title: string;
  shows: string;
  grammar: string;
  input: string;
  method: Method;
  view: View;
  recovery?: Recovery;
  transform?: TransformName;
  /** For the automaton: the state to open, and whether as a graph. */
  state?: number;
  graph?: boolean;
}
