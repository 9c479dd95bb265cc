// A drawing as a list of shapes, which SVG and a canvas paint alike. It has the page's light colours.
import type { Word } from "../words.ts";

export const COLOURS = {
  paper: "#ffffff",
  text: "#1b2030",
  muted: "#596175",
  line: "#7d879c",
  well: "#f0f2f6",
  bad: "#b3231c",
  terminal: "#066b4a",
  nonterminal: "#2f48c8",
};

export const NODE_FILLS = { terminal: "#def2e9", nonterminal: "#e5eaff" };

/** The characters of each are 0.6 of the size wide, or less. */
export const FONTS =
  "'JetBrains Mono Variable', 'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";
export const CHARACTER = 0.6;

export interface Path {
  /** As in SVG. */
  path: string;
  fill?: string;
  stroke?: string;
  thickness?: number;
  dashed?: boolean;
}

export interface Run {
  text: string;
  colour: string;
  bold?: boolean;
  italic?: boolean;
}

export interface Text {
  runs: Run[];
  x: number;
  /** Of the middle of the line. */
  y: number;
  size: number;
  centred?: boolean;
}

export interface Picture {
  title: string;
  left: number;
  top: number;
  width: number;
  height: number;
  shapes: (Path | Text)[];
}

export const DASHES = [4, 3];
export const MARGIN = 16;

export const rounded = (value: number): number => Math.round(value * 10) / 10;

export const baseline = ({ y, size }: Text): number => rounded(y + 0.35 * size);

export const runOf = ({ text, kind }: Word): Run => ({
  text,
  colour: COLOURS[kind ?? "muted"],
  bold: kind === "terminal",
  italic: kind === "nonterminal",
});

/** A rectangle with round corners, by its centre. */
export function box(x: number, y: number, width: number, height: number, radius: number): string {
  const [across, down] = [rounded(width - 2 * radius), rounded(height - 2 * radius)];
  const corner = (right: number, below: number) =>
    `a${radius} ${radius} 0 0 1 ${right * radius} ${below * radius}`;
  const start = `M${rounded(x - across / 2)} ${rounded(y - height / 2)}`;
  return `${start}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}
