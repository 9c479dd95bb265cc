// Syntax colours for the languages of generated parsers.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { cpp } from "@codemirror/legacy-modes/mode/clike";
import { javascript } from "@codemirror/legacy-modes/mode/javascript";
import { python } from "@codemirror/legacy-modes/mode/python";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language } from "../../../engine/types.ts";

const MODES = { python, javascript, cpp };

const STYLE = HighlightStyle.define([
  { tag: tags.comment, class: "as-comment" },
  { tag: [tags.keyword, tags.meta], class: "as-directive" },
  { tag: [tags.string, tags.special(tags.string)], class: "as-string" },
]);

export const coloursOf = (language: Language): Extension => [
  StreamLanguage.define(MODES[language]),
  syntaxHighlighting(STYLE),
];
