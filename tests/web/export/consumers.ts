// The programs that exports are made for, each giving back what it read.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const pipe = (program, args, input, cwd?) =>
  execFileSync(program, args, { input, cwd, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });

const python = (script, input) =>
  JSON.parse(
    pipe(
      "python3",
      [
        "-c",
        `import csv, io, json, sys, xml.etree.ElementTree as xml\ndata = sys.stdin.buffer.read()\n${script}`,
      ],
      input,
    ),
  );

export const csvRows = (text): string[][] =>
  python(
    "print(json.dumps(list(csv.reader(io.StringIO(data.decode('utf-8-sig'), newline=''), strict=True))))",
    text,
  );

export const svgTexts = (text): string[] =>
  python(
    "print(json.dumps([''.join(e.itertext()) for e in xml.fromstring(data).findall('.//{*}text')]))",
    text,
  );

/** Each table's rows as GitHub's parser renders them, and the names of the elements inside the cells. */
export function markdownTables(text): { tables: string[][][]; markup: string[] } {
  const extensions = ["table", "strikethrough", "autolink"].flatMap((name) => ["--extension", name]);
  return python(
    `page = xml.fromstring(data)
tables = [[[''.join(cell.itertext()) for cell in row] for row in table.iter('tr')] for table in page.iter('table')]
print(json.dumps({'tables': tables, 'markup': sorted({e.tag for e in page.findall('.//tr/*//*')})}))`,
    `<page>${pipe("cmark-gfm", ["--unsafe", ...extensions], text)}</page>`,
  );
}

/** The lines of text that Graphviz draws in each node, and on each edge. */
export function drawnByDot(text): { nodes: string[][]; edges: [number, number, string?][] } {
  const { objects, edges = [] } = JSON.parse(pipe("dot", ["-Tjson"], text));
  const lines = ({ _ldraw_ = [] }) => _ldraw_.flatMap(({ text }) => text ?? []);
  return { nodes: objects.map(lines), edges: edges.map((edge) => [edge.tail, edge.head, ...lines(edge)]) };
}

/** The numbers of nodes and edges, from Graphviz's parser with no layout. */
export const dotSize = (text) => pipe("gc", ["-ne"], text).trim().split(/\s+/, 2).map(Number);

export const pdfText = (pdf: Buffer): string =>
  pipe("pdftotext", ["-layout", "-", "-"], pdf).normalize("NFC");

/** Throws if pdflatex reports an error. */
export function typeset(source): { text: string; log: string } {
  const folder = mkdtempSync(join(tmpdir(), "sentential-"));
  try {
    writeFileSync(join(folder, "export.tex"), source);
    const log = pipe("pdflatex", ["-halt-on-error", "-no-shell-escape", "export.tex"], "", folder);
    return { text: pdfText(readFileSync(join(folder, "export.pdf"))), log };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
