// The component that draws each view of catalog.ts.
import type { View } from "../../core/catalog.ts";
import { type OnDemand, onDemand } from "../ui/onDemand.tsx";

export const VIEW_COMPONENTS: Record<View, OnDemand> = {
  overview: onDemand(async () => (await import("./overview/OverviewView.tsx")).OverviewView),
  sets: onDemand(async () => (await import("./sets/SetsView.tsx")).SetsView),
  table: onDemand(async () => (await import("./table/TableView.tsx")).TableView),
  automaton: onDemand(async () => (await import("./automaton/AutomatonView.tsx")).AutomatonView),
  parse: onDemand(async () => (await import("./parse/ParseView.tsx")).ParseView),
  transform: onDemand(async () => (await import("./transform/TransformView.tsx")).TransformView),
  code: onDemand(async () => (await import("./code/CodeView.tsx")).CodeView),
  practice: onDemand(async () => (await import("./practice/PracticeView.tsx")).PracticeView),
};
