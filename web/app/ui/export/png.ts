// Paints a picture on a canvas. Unlike an SVG image it can use the page's font, and no policy forbids it.
import { keepWithin, most } from "../../../export/limits.ts";
import {
  baseline,
  COLOURS,
  DASHES,
  FONTS,
  type Path,
  type Picture,
  type Run,
  type Text,
} from "../../../export/pictures/picture.ts";

/** Pixels to a unit of the picture, where the limits allow. */
const SHARP = 2;

const fontOf = ({ bold, italic }: Partial<Run>, size: number) =>
  `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${FONTS}`;

function paintPath(context: CanvasRenderingContext2D, { path, fill, stroke, thickness = 1, dashed }: Path) {
  const outline = new Path2D(path);
  if (fill) {
    context.fillStyle = fill;
    context.fill(outline);
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = thickness;
  context.setLineDash(dashed ? DASHES : []);
  context.stroke(outline);
}

function paintText(context: CanvasRenderingContext2D, text: Text) {
  const widths = text.runs.map((run) => {
    context.font = fontOf(run, text.size);
    return context.measureText(run.text).width;
  });
  let x = text.x - (text.centred ? widths.reduce((sum, each) => sum + each, 0) / 2 : 0);
  for (const [at, run] of text.runs.entries()) {
    context.font = fontOf(run, text.size);
    context.fillStyle = run.colour;
    context.fillText(run.text, x, baseline(text));
    x += widths[at] ?? 0;
  }
}

export async function png({ left, top, width, height, shapes }: Picture): Promise<Blob> {
  const side = Math.max(width, height);
  keepWithin("side", side);
  keepWithin("pixels", width * height);
  const scale = Math.min(SHARP, most("side") / side, Math.sqrt(most("pixels") / (width * height)));

  // The font comes in parts, and a canvas waits for none. One that cannot be had leaves the next in the list.
  const texts = shapes.flatMap((shape) => ("runs" in shape ? shape.runs : [])).map(({ text }) => text);
  const characters = [...new Set(texts.join(""))].join("");
  await Promise.allSettled(
    [false, true].map((italic) => document.fonts.load(fontOf({ italic }, 1), characters)),
  );

  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  const context = canvas.getContext("2d");
  if (context) {
    context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
    // As in svg.ts, this turns ligatures off.
    context.letterSpacing = "0.01px";
    context.fillStyle = COLOURS.paper;
    context.fillRect(left, top, width, height);
    for (const shape of shapes) {
      if ("path" in shape) paintPath(context, shape);
      else paintText(context, shape);
    }
  }
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png")));
  if (!blob) throw new Error("The browser cannot make so large a PNG. SVG takes more.");
  return blob;
}
