// The shape of an entry in the gallery.
import type { Method, Recovery } from "../../engine/types.ts";
import type { View } from "../catalog.ts";

export interface Example {
  title: string;
  shows: string;
  grammar: string;
  input: string;
  method: Method;
  view: View;
  recovery?: Recovery;
}
