// The component that draws each view of catalog.ts.
import type { ComponentType } from "preact";
import type { View } from "../catalog.ts";
import { AutomatonView } from "./automaton/AutomatonView.tsx";
import { CodeView } from "./code/CodeView.tsx";
import { OverviewView } from "./overview/OverviewView.tsx";
import { ParseView } from "./parse/ParseView.tsx";
import { PracticeView } from "./practice/PracticeView.tsx";
import { SetsView } from "./sets/SetsView.tsx";
import { TableView } from "./table/TableView.tsx";
import { TransformView } from "./transform/TransformView.tsx";

export const VIEW_COMPONENTS: Record<View, ComponentType> = {
  overview: OverviewView,
  sets: SetsView,
  table: TableView,
  automaton: AutomatonView,
  parse: ParseView,
  transform: TransformView,
  code: CodeView,
  practice: PracticeView,
};
