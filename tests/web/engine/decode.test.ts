// Files as editors save them, and files that are not text.
import { expect, test } from "vitest";
import { decodeFile } from "../../../web/engine/decode.ts";

const TEXT = "S → é S 𝛼 | ε\r\n";
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const bytes = (text: string) => Buffer.from(text, "latin1");

const LEGACY = [
  ["GBK", "S→aS|ε", "53a1fa61537ca6c5"],
  ["GBK", "<表达式> ::= <项>", "3cb1edb4efcabd3e203a3a3d203ccfee3e"],
  ["Big5", "<運算式> ::= <項>", "3cb942bae2a6a13e203a3a3d203cb6b53e"],
  ["Shift_JIS", "S → a // 文法の例", "532081a82061202f2f2095b6964082cc97e1"],
  ["EUC-JP", "S -> a // はじめの規則", "53202d3e2061202f2f20a4cfa4b8a4e1a4ceb5acc2a7"],
  ["EUC-KR", "<문장> ::= <수식>", "3cb9aec0e53e203a3a3d203cbcf6bdc43e"],
  ["Windows-1251", "<выражение> ::= <терм>", "3ce2fbf0e0e6e5ede8e53e203a3a3d203cf2e5f0ec3e"],
  ["KOI8-R", "<выражение> ::= <терм>", "3cd7d9d2c1d6c5cec9c53e203a3a3d203cd4c5d2cd3e"],
  ["Windows-1253", "S -> a S | ε", "53202d3e20612053207c20e5"],
  ["Windows-1253", "<έκφραση> ::= <όρος>", "3cddeaf6f1e1f3e73e203a3a3d203cfcf1eff23e"],
  ["Windows-1250", "<wyrażenie> ::= <składnik>", "3c77797261bf656e69653e203a3a3d203c736bb361646e696b3e"],
  [
    "Windows-1252",
    "<expressão> ::= <declaração>",
    "3c65787072657373e36f3e203a3a3d203c6465636c617261e7e36f3e",
  ],
  ["Windows-1252", "<Größe> ::= <Maß> | <café>", "3c4772f6df653e203a3a3d203c4d61df3e207c203c636166e93e"],
  ["Windows-1252", "SàaS", "53e06153"],
];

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

test("Windows-1252 is read with the signs that Latin-1 lacks", () => {
  expect(decodeFile(bytes("S \xae \x93\xe9\x94 E\x92 \x96 \x80 \x9f"))).toMatchObject({
    text: "S ® “é” E’ – € Ÿ",
    encoding: "Windows-1252",
  });
});

test.each(LEGACY)("%s is recognised in %j", (encoding, text, hex) => {
  const decoded = decodeFile(Buffer.from(hex, "hex"));
  expect(decoded).toMatchObject({ text, encoding });
  expect([encoding, ...(decoded.others ?? [])]).toContain("Windows-1252");
});

test("a stated encoding is no guess, and has to fit", () => {
  expect(decodeFile(bytes("S -> \xe9"), "windows-1251")).toEqual({
    text: "S -> й",
    encoding: "windows-1251",
  });
  expect(() => decodeFile(bytes("S -> \xe9"), "gbk")).toThrow("It is not valid gbk.");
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
