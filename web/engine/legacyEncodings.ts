// The encodings that came before Unicode, and a guess at which of them a file is in. Most bytes are valid in
// several, so each reading is scored by how much its letters look like text in that encoding's languages.

export const LEGACY_ENCODINGS = {
  "Windows-1252": "Western",
  GBK: "Simplified Chinese",
  Big5: "Traditional Chinese",
  Shift_JIS: "Japanese",
  "EUC-JP": "Japanese",
  "EUC-KR": "Korean",
  "Windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  "Windows-1250": "Central European",
  "Windows-1253": "Greek",
  "Windows-1254": "Turkish",
} as const;

export type LegacyEncoding = keyof typeof LEGACY_ENCODINGS;

/** Bytes 0x80 to 0x9F. Some versions of Node.js decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Undefined if the bytes are not valid in the encoding, which is any label that `TextDecoder` knows. */
export function decodeStrictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
  } catch {
    return undefined;
  }
}

/** Signs that grammars and their comments have in any language. Word makes € of ε, and ® of →. */
const USUAL_SIGNS = /[→⇒ελ∈€®｜‘’“”–—…，。：；（）、\u3000]/u;

/** Frequent characters of each script, with those of the words for grammar, rule, expression and the like. */
const FREQUENT: Partial<Record<LegacyEncoding, RegExp>> = {
  GBK: /[的一是不在有为个这中和以用文法语句表达式项因子符号终结产生标识数字量常变条件空开始程序义规则类型运算函参值列]/u,
  Big5: /[的一是不在有為個這中和以用文法語句表達式項因子符號終結產生標識數字量常變條件空開始程序義規則類型運算函參值列]/u,
  Shift_JIS: /[ぁ-んァ-ー文法式項因子数字規則記号変定]/u,
  "EUC-JP": /[ぁ-んァ-ー文法式項因子数字規則記号変定]/u,
  "EUC-KR": /[이다는의에을를가한하고지로기사은서자수리문법식항인규칙표현장선언변정시작연산터미널호생성]/u,
};

function scoreOfWideCharacter(encoding: LegacyEncoding, character: string): number {
  if (USUAL_SIGNS.test(character) || FREQUENT[encoding]?.test(character)) return 3;
  const script = encoding === "EUC-KR" ? /\p{Script=Hangul}/u : /\p{Script=Han}/u;
  return script.test(character) ? 0 : -2;
}

/** Latin words have a few accented letters among plain ones. Cyrillic and Greek words have no plain ones. */
function scoreOfWord(word: string): number {
  const special = word.replace(/\p{ASCII}/gu, "");
  if (word.length === 1) return USUAL_SIGNS.test(word) ? 1 : 0;
  if (/\p{Ll}\p{Lu}/u.test(special)) return -special.length;
  if (/^\p{Script=Latin}+$/u.test(word))
    return special.length * (special.length * 3 > word.length * 2 ? -1 : 1);
  if (special !== word) return -special.length;
  const frequent = word.match(/[оеаинтсрвлαοιετσνηκρςάέίόή]/gu)?.length ?? 0;
  return 2 * frequent - word.length / 2;
}

function scoreOf(encoding: LegacyEncoding, text: string): number {
  let score = 0;
  if (FREQUENT[encoding]) {
    for (const [character] of text.matchAll(/\P{ASCII}/gu))
      score += scoreOfWideCharacter(encoding, character);
    return score;
  }
  for (const [word] of text.matchAll(/\p{L}+/gu)) if (/\P{ASCII}/u.test(word)) score += scoreOfWord(word);
  for (const [sign] of text.matchAll(/[^\p{ASCII}\p{L}]/gu)) score += USUAL_SIGNS.test(sign) ? 0 : -1;
  return score;
}

/** The guess rests on this many characters, from the line of the first one beyond ASCII. */
const SAMPLE = 20_000;

/** The encodings that give different texts, the likeliest first. Windows-1252 wins a tie, and is never missing. */
export function rankEncodings(bytes: Uint8Array): LegacyEncoding[] {
  const scores = new Map<string, { encoding: LegacyEncoding; score: number }>();
  for (const encoding of Object.keys(LEGACY_ENCODINGS) as LegacyEncoding[]) {
    const text = decodeStrictly(encoding, bytes);
    if (text === undefined || scores.has(text)) continue;
    const from = text.lastIndexOf("\n", text.search(/\P{ASCII}/u)) + 1;
    scores.set(text, { encoding, score: scoreOf(encoding, text.slice(from, from + SAMPLE)) });
  }
  return [...scores.values()].sort((a, b) => b.score - a.score).map(({ encoding }) => encoding);
}
