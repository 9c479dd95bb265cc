// Reads from Graphviz where the nodes and edges of a graph go.
import type { Viz } from "@viz-js/viz";
import { POINTS_PER_INCH } from "./dot.ts";

interface Point {
  x: number;
  y: number;
}

/** A state, by its centre. */
export interface Box extends Point {
  node: { id: number };
  width: number;
  height: number;
}

export interface Layout {
  left: number;
  right: number;
  bottom: number;
  boxes: Box[];
  arrows: { move: number; path: string; label: Point }[];
}

/** The part of Graphviz's `json0` output that is read here. Its y axis points up. */
interface Output {
  bb: string;
  objects?: { name: string; pos: string; width: string; height: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

function read({ bb, objects = [], edges = [] }: Output): Layout {
  const [left = 0, , right = 0, bottom = 0] = bb.split(",").map(Number);
  const point = (text = ""): Point => {
    const [x = 0, y = 0] = text.replace("e,", "").split(",").map(Number);
    return { x, y: bottom - y };
  };
  return {
    left,
    right,
    bottom,
    boxes: objects.map(({ name, pos, width, height }) => ({
      node: { id: Number(name) },
      ...point(pos),
      width: Number(width) * POINTS_PER_INCH,
      height: Number(height) * POINTS_PER_INCH,
    })),
    arrows: edges.map(({ id, pos = "", lp }) => {
      // The arrow's tip comes first, and then the points of a spline that stops short of it.
      const [tip, start, ...curve] = pos.split(" ").map((text) => Object.values(point(text)).join());
      return { move: Number(id), path: `M${start}C${curve.join(" ")}L${tip}`, label: point(lp) };
    }),
  };
}

export const layOutGraph = (graphviz: Viz, dot: string): Layout =>
  read(JSON.parse(graphviz.renderString(dot, { format: "json0" })));
