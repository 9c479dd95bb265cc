// Words as LaTeX that pdflatex takes under any font encoding, with no package but amssymb.
import { safe } from "./characters.ts";
import { type Phrase, type Word, withMarks } from "./words.ts";

const pairs = (list: string) =>
  new Map(list.split(/\s+/).map((pair) => [pair.slice(0, 1), pair.slice(1)] as const));

const MATH = pairs(`αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu
  µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda
  ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega →rightarrow ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow
  ⇔Leftrightarrow ↑uparrow ↓downarrow ↦mapsto ⋖lessdot ≐doteq ⋗gtrdot •bullet ∅emptyset …ldots ⊣dashv ⊢vdash
  ⊨vDash ⊤top ⊥bot ∧wedge ∨vee ¬neg ∀forall ∃exists ∈in ∉notin ∪cup ∩cap ⊂subset ⊃supset ⊆subseteq ⊇supseteq
  ≤leq ≥geq ≠neq ≡equiv ≈approx ×times ÷div ±pm ·cdot ⋅cdot ∗ast ∘circ ⊕oplus ⊗otimes ∞infty √surd ⟨langle
  ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil □square ◇Diamond ✓checkmark ♯sharp †dagger`);

const LETTERS = pairs("ßss æae ÆAE œoe ŒOE øo ØO 'textquotesingle `textasciigrave");
const ACCENTS = pairs(`\u0300\` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0308" \u030ar \u030cv \u0327c`);

/** In TeX's default encoding only the typewriter font has these at their places in ASCII. */
const TYPEWRITER_ONLY = '\\{}_^~<>|"$';

function accented(character: string): string | undefined {
  const [, letter, mark = ""] = /^([a-zA-Z])(.)$/.exec(character.normalize("NFD")) ?? [];
  return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${letter === "i" ? "\\i" : letter}}` : undefined;
}

const isKnown = (character: string) =>
  character <= "~" || MATH.has(character) || LETTERS.has(character) || accented(character) !== undefined;

/** pdflatex stops at a character that it has no font for, so such a one is spelt as its code point. */
export const printable = (text: string): string =>
  safe(text)
    .normalize("NFC")
    .replace(/[^ -~]/gu, (character) =>
      isKnown(character)
        ? character
        : `⟨U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}⟩`,
    );

function escaped(text: string, inTypewriter: boolean): string {
  return printable(text).replace(/[^a-zA-Z0-9]/gu, (character, at: number, all: string) => {
    if (MATH.has(character)) return `\\ensuremath{\\${MATH.get(character)}}`;
    if (LETTERS.has(character)) return `\\${LETTERS.get(character)}{}`;
    if (TYPEWRITER_ONLY.includes(character))
      return `${inTypewriter ? "" : "\\texttt"}{\\char\`\\${character}}`;
    if ("#%&".includes(character)) return `\\${character}`;
    if (character === " ") return inTypewriter ? "\\ " : " ";
    // A pair of these would be set as one dash or quotation mark.
    if ("-,".includes(character) && all[at + 1] === character) return `${character}{}`;
    return accented(character) ?? character;
  });
}

export const texProse = (text: string): string => escaped(text, false);

/** As in a textbook: terminals in typewriter type, and nonterminals in italics with true primes. */
function name({ text, kind }: Word): string {
  if (kind === "terminal") return `\\texttt{${escaped(text, true)}}`;
  if (!kind) return text === "{" || text === "}" ? `$\\${text}$` : texProse(text);
  const stem = text.replace(/'{1,9}$/, "");
  return `\\textit{${texProse(stem)}}${stem === text ? "" : `$${text.slice(stem.length)}$`}`;
}

const texWords = (phrase: Phrase): string =>
  phrase
    .map(
      (word) => name(word) + (word.state === undefined ? "" : `$_{${word.state}}$`) + (word.comma ? "," : ""),
    )
    .join(" ");

export const texPhrase = (phrase: Phrase): string =>
  withMarks(phrase, texWords, (text) => `\\underline{${text}}`);

/** `fragment` is for pasting into a document, and names the packages that it needs. */
export type TexForm = "document" | "fragment";

export function texFile(form: TexForm, preamble: string[], packages: string[], body: string): string {
  const uses = `\\usepackage{${packages.join(",")}}`;
  if (form === "fragment") return `% Needs ${uses}\n${body}\n`;
  return [...preamble, uses, "\\begin{document}", body, "\\end{document}\n"].join("\n");
}
