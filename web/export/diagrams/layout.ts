// Places the rails and boxes of a railroad diagram, for the page and for files alike.
// The railroad-diagrams package does the geometry. It gets only the width of each name, and never the user's text.
import railroad, { type Shape } from "railroad-diagrams";
import type { Track } from "../../engine/types.ts";
import { width } from "../characters.ts";

type SymbolTrack = Extract<Track, { symbol: string }>;

export interface Box extends SymbolTrack {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  width: number;
  height: number;
  /** As an SVG path. */
  rails: string;
  /** In the order in which the rules have them. */
  boxes: Box[];
}

/** The package allows 8 pixels for a character, which a monospaced font of this size fills. */
export const FONT_SIZE = 13;
const PADDING = 3;

railroad.Diagram.INTERNAL_ALIGNMENT = "left";

const childrenOf = ({ children }: Shape): Shape[] => (typeof children === "string" ? [] : children);

const railsOf = (shape: Shape): string => (shape.attrs.d ?? "") + childrenOf(shape).map(railsOf).join("");

export function layOutDiagram(whole: Track): Drawing {
  const symbols = new Map<Shape, SymbolTrack>();
  function shapeOf(track: Track): Shape {
    switch (track.kind) {
      case "terminal":
      case "nonterminal": {
        const shape = new railroad.NonTerminal("x".repeat(width(track.symbol)));
        symbols.set(shape, track);
        return shape;
      }
      case "sequence":
        return new railroad.Sequence(track.parts.map(shapeOf));
      case "choice":
        return new railroad.Choice(0, track.parts.map(shapeOf));
      case "optional": {
        const [part] = track.parts;
        const alternatives = part.kind === "choice" ? part.parts : [part];
        return new railroad.Choice(1, [new railroad.Skip(), ...alternatives.map(shapeOf)]);
      }
      case "loop":
        return new railroad.OneOrMore(shapeOf(track.parts[0]), shapeOf(track.parts[1]));
    }
  }
  const diagram = new railroad.Diagram([shapeOf(whole)]).format(PADDING);
  const boxes = [...symbols].map(([shape, track]) => {
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = childrenOf(shape).find(({ tagName }) => tagName === "rect")?.attrs ?? {};
    return { ...track, x, y, width, height };
  });
  return {
    width: diagram.attrs.width ?? 0,
    height: diagram.attrs.height ?? 0,
    rails: railsOf(diagram),
    boxes,
  };
}

/** A terminal's box has round ends, and a nonterminal's has corners. */
export const cornerRadius = ({ kind, height }: Box): number => (kind === "terminal" ? height / 2 : 3);

/** Where a box's name is centred. */
export const labelPlace = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 + 4.5 });

/** The diagram in words, for a screen reader. */
export function trackInWords(track: Track): string {
  switch (track.kind) {
    case "terminal":
    case "nonterminal":
      return track.symbol;
    case "sequence":
      return track.parts.map(trackInWords).join(" ") || "nothing";
    case "choice":
      return `(${track.parts.map(trackInWords).join(" or ")})`;
    case "optional":
      return `(optionally ${trackInWords(track.parts[0])})`;
    case "loop": {
      const [item, separator] = track.parts;
      const isBare = separator.kind === "sequence" && separator.parts.length === 0;
      return `(one or more of ${trackInWords(item)}${isBare ? "" : `, separated by ${trackInWords(separator)}`})`;
    }
  }
}
