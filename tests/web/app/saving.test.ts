// Saving work in local storage: which record a piece of work writes, and what it must leave alone.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { beginPiece, type Piece, pieceAfterEdit } from "../../../web/app/persistence/piecesOfWork.ts";
import { listWork, stateOfWork } from "../../../web/app/persistence/savedWork.ts";
import { lastOwnWork, saveFailure, saveNow, saveSoon } from "../../../web/app/persistence/saving.ts";
import { FIRST_VISIT } from "../../../web/core/examples/firstVisit.ts";
import { BLANK, type Fields, withFields } from "../../../web/core/state.ts";

let stored: Record<string, string>;
/** The most records that the storage has room for. */
let capacity: number;

beforeEach(() => {
  capacity = Infinity;
  // As in a browser, the items are the object's own keys.
  stored = Object.create({
    getItem: (key: string) => stored[key] ?? null,
    removeItem: (key: string) => delete stored[key],
    setItem(key: string, value: string) {
      if (!(key in stored) && Object.keys(stored).length >= capacity) throw new Error("Quota exceeded");
      stored[key] = value;
    },
  });
  vi.stubGlobal("localStorage", stored);
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function save(piece: Piece): Piece {
  vi.advanceTimersByTime(1);
  saveSoon(piece);
  saveNow();
  return piece;
}

const begin = (grammar: string, origin: "own" | "opened" = "own", more: Partial<Fields> = {}) =>
  save(beginPiece(withFields(BLANK, { grammar, ...more }), origin));

const edit = (piece: Piece, change: Partial<Fields>) =>
  save(pieceAfterEdit(piece, withFields(piece.latest, change)));

const savedGrammars = () => listWork()?.map((work) => stateOfWork(work).document.grammar);

test("all three parts of a state come back from storage", () => {
  const piece = begin("S -> a", "own", { accept: ["a"], step: 2, answers: { sets: { "FIRST(S)": "a" } } });
  expect(lastOwnWork()).toEqual(piece.latest);
});

test("a record in the released format opens whole", () => {
  stored["sentential-work x"] =
    '{"version":1,"time":5,"own":true,"texts":"grammar=S+-%3E+a&input=a&student=7","choices":"method=ll1&view=practice&exercise=table"}';
  expect(lastOwnWork()).toEqual({
    document: { grammar: "S -> a", input: "a" },
    view: { tab: "practice", method: "ll1" },
    exercises: { exercise: "table", student: "7" },
  });
});

test("a change is saved after a pause, without being asked for again", () => {
  saveSoon(beginPiece(withFields(BLANK, { grammar: "S -> a" }), "own"));
  expect(savedGrammars()).toEqual([]);
  vi.runAllTimers();
  expect(savedGrammars()).toEqual(["S -> a"]);
});

test("typing rewrites one record, and pasting another grammar over it begins a second", () => {
  const typed = edit(begin("S -> a"), { grammar: "S -> a b" });
  expect(savedGrammars()).toEqual(["S -> a b"]);
  edit(typed, { grammar: "E -> E + id" });
  expect(savedGrammars()).toEqual(["E -> E + id", "S -> a b"]);
});

test("a record that another tab has changed is not written over", () => {
  const here = begin("S -> a");
  const there = beginPiece(here.latest, "own", here.id);
  edit(there, { grammar: "S -> a there" });
  edit(here, { grammar: "S -> a here" });
  expect(savedGrammars()).toEqual(["S -> a here", "S -> a there"]);
});

test("an opened link becomes the user's own with its first edit, and not with a change of view", () => {
  const viewed = edit(begin("S -> a", "opened"), { view: "sets" });
  expect(lastOwnWork()).toBeUndefined();
  edit(viewed, { input: "a" });
  expect(lastOwnWork()?.document.input).toBe("a");
});

test("neither an empty grammar nor the untouched first example is saved", () => {
  begin(" ");
  save(beginPiece(FIRST_VISIT, "opened"));
  expect(savedGrammars()).toEqual([]);
});

test("only the latest ten opened links are kept, and they never push out the user's own work", () => {
  begin("S -> mine");
  const opened = Array.from(
    { length: 12 },
    (_, at) => begin(`S -> t${at}`, "opened").latest.document.grammar,
  );
  expect(savedGrammars()).toEqual([...opened.slice(2).reverse(), "S -> mine"]);
});

test("a full storage gives up opened links for the user's own work, and then reports the failure", () => {
  capacity = 2;
  begin("S -> first");
  begin("S -> link", "opened");
  begin("S -> second");
  expect(saveFailure.value).toBeUndefined();
  begin("S -> third");
  expect(saveFailure.value).toBe("full");
  expect(savedGrammars()).toEqual(["S -> second", "S -> first"]);
});

test("a blocked storage is reported", () => {
  vi.stubGlobal("localStorage", undefined);
  begin("S -> a");
  expect(saveFailure.value).toBe("blocked");
});

test("a damaged record and one of an unknown version are neither listed nor changed", () => {
  const foreign = {
    "sentential-work a": "{",
    "sentential-work b": '{"version":2,"time":1,"own":true,"texts":"grammar=x","choices":""}',
  };
  Object.assign(stored, foreign);
  begin("S -> a");
  expect(savedGrammars()).toEqual(["S -> a"]);
  expect({ ...stored }).toMatchObject(foreign);
});
