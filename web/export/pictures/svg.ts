// A picture as SVG. It has attributes and no style sheet, so editors, slides and strict pages all take it.
import { xmlText } from "../characters.ts";
import { baseline, COLOURS, DASHES, FONTS, type Path, type Picture, rounded, type Text } from "./picture.ts";

/** `content` is markup, and no attribute may hold the user's text. */
export function element(
  name: string,
  attributes: Record<string, string | number | false | undefined>,
  content = "",
) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  const start = [name, ...given.map(([key, value]) => `${key}="${value}"`)].join(" ");
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

const path = ({ path, fill = "none", stroke, thickness, dashed }: Path) =>
  element("path", {
    d: path,
    fill,
    stroke,
    "stroke-width": thickness,
    "stroke-dasharray": dashed && DASHES.join(" "),
  });

function text(shape: Text): string {
  const { runs, x, size, centred } = shape;
  const spans = runs.map(({ text, colour, bold, italic }) =>
    element(
      "tspan",
      { fill: colour, "font-weight": bold && "bold", "font-style": italic && "italic" },
      xmlText(text),
    ),
  );
  const place = { x: rounded(x), y: baseline(shape), "text-anchor": centred && "middle" };
  return element("text", { ...place, "font-size": size, "xml:space": "preserve" }, spans.join(""));
}

export function svg({ title, left, top, width, height, shapes }: Picture): string {
  const content = [
    element("title", {}, xmlText(title)),
    element("rect", { x: left, y: top, width, height, fill: COLOURS.paper }),
    ...shapes.map((shape) => ("path" in shape ? path(shape) : text(shape))),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: [left, top, width, height].join(" "),
    "font-family": FONTS,
    // A font's ligatures would draw the terminal <= as ≤. Any spacing of the letters turns them off.
    "letter-spacing": 0.01,
    role: "img",
  };
  return `${element("svg", attributes, `\n${content.join("\n")}\n`)}\n`;
}
