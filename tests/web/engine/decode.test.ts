// Files as editors save them, and files that are not text.
import { expect, test } from "vitest";
import { decodeFile } from "../../../web/engine/decode.ts";

const TEXT = "S → é S 𝛼 | ε\r\n";
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const bytes = (text: string) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", "UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", "UTF-8", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 that ends in Ctrl+Z", "UTF-8", Buffer.from(`${TEXT}\x1a`)],
  ["UTF-16LE with a mark", "UTF-16", utf16le(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", "UTF-16", utf16be(`\ufeff${TEXT}`)],
  ["UTF-16LE without one", "UTF-16", utf16le(TEXT)],
  ["UTF-16BE without one", "UTF-16", utf16be(TEXT)],
])("%s gives the text", (_, encoding, file) => {
  expect(decodeFile(file)).toEqual({ text: TEXT, encoding });
});

test("what is not UTF-8 is Windows-1252, with the signs that Latin-1 lacks", () => {
  expect(decodeFile(bytes("S \xae \x93\xe9\x94 E\x92 \x96 \x80 \x9f"))).toEqual({
    text: "S ® “é” E’ – € Ÿ",
    encoding: "Windows-1252",
  });
});

test("an empty file is an empty text", () => {
  expect(decodeFile(new Uint8Array())).toEqual({ text: "", encoding: "UTF-8" });
});

test.each([
  ["a PDF", bytes("%PDF-1.7\n")],
  ["zipped", bytes("PK\x03\x04\x14\0")],
  ["a Word document", bytes("\xd0\xcf\x11\xe0\xa1\xb1")],
  ["rich-text", bytes("{\\rtf1 S -> a}")],
  ["UTF-32", bytes("\xff\xfe\0\0S\0\0\0")],
  ["UTF-16, but is damaged", utf16le("\ufeffS -> a").subarray(0, -1)],
  ["UTF-8, but is damaged", bytes("\xef\xbb\xbfS -> \xe9")],
  ["line 2 has a byte that is not", Buffer.concat([Buffer.from("S → A\nA → "), bytes("\xe9")])],
  ["line 3 has a zero byte", bytes("S -> A\r\nA -> B\r\nB -> \0")],
  ["not text", bytes("\x89PNG\r\n\x1a\n\0 and then the picture")],
])("a refusal names the cause: %s", (cause, file) => {
  expect(() => decodeFile(file)).toThrow(cause);
});
