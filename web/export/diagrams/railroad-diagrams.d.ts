// The part of the railroad-diagrams package that layout.ts uses. The package has no types of its own.
declare module "railroad-diagrams" {
  /** An SVG element. `format` gives it its attributes and children. */
  export interface Shape {
    tagName: string;
    attrs: { d?: string; x?: number; y?: number; width?: number; height?: number };
    children: Shape[] | string;
  }

  const railroad: {
    Diagram: { new (items: Shape[]): Shape & { format(padding: number): Shape }; INTERNAL_ALIGNMENT: string };
    Sequence: new (items: Shape[]) => Shape;
    Choice: new (straight: number, items: Shape[]) => Shape;
    OneOrMore: new (item: Shape, separator: Shape) => Shape;
    NonTerminal: new (text: string) => Shape;
    Skip: new () => Shape;
  };
  export default railroad;
}
