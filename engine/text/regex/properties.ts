/** The names of `\p{...}`, each as a JavaScript character class. */
import { notSupported } from "../../errors.ts";

type Classes = ReadonlyMap<string, string>;

const classes = (members: Record<string, string>): Classes =>
  new Map(Object.entries(members).map(([name, inside]) => [name, `[${inside}]`]));

const { raw } = String;
const WORD = raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
const GRAPHIC = raw`[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`;
const HEX_DIGIT = raw`\p{Nd}\p{Hex_Digit}`;

const POSIX = classes({
  ASCII: raw`\x00-\x7f`,
  Alnum: "0-9A-Za-z",
  Alpha: "A-Za-z",
  Blank: raw` \t`,
  Cntrl: raw`\x00-\x1f\x7f`,
  Digit: "0-9",
  Graph: raw`\x21-\x7e`,
  Lower: "a-z",
  Print: raw`\x20-\x7e`,
  Punct: raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`,
  Space: raw` \t-\r`,
  Upper: "A-Z",
  XDigit: "0-9A-Fa-f",
});

const UNICODE_POSIX = classes({
  ALNUM: raw`\p{Alphabetic}\p{Nd}`,
  ALPHA: raw`\p{Alphabetic}`,
  BLANK: raw`\p{Zs}\t`,
  CNTRL: raw`\p{Cc}`,
  DIGIT: raw`\p{Nd}`,
  GRAPH: GRAPHIC,
  LOWER: raw`\p{Lowercase}`,
  PRINT: raw`${GRAPHIC}\p{Zs}`,
  PUNCT: raw`\p{P}`,
  SPACE: raw`\p{White_Space}`,
  UPPER: raw`\p{Uppercase}`,
  XDIGIT: HEX_DIGIT,
});

/** After `Is`, in any case. */
const BINARY = classes({
  ALPHABETIC: raw`\p{Alphabetic}`,
  ASSIGNED: raw`\P{Cn}`,
  CONTROL: raw`\p{Cc}`,
  HEXDIGIT: HEX_DIGIT,
  HEX_DIGIT,
  IDEOGRAPHIC: raw`\p{Ideographic}`,
  JOINCONTROL: raw`\p{Join_Control}`,
  JOIN_CONTROL: raw`\p{Join_Control}`,
  LETTER: raw`\p{L}`,
  LOWERCASE: raw`\p{Lowercase}`,
  NONCHARACTERCODEPOINT: raw`\p{NChar}`,
  NONCHARACTER_CODE_POINT: raw`\p{NChar}`,
  PUNCTUATION: raw`\p{P}`,
  TITLECASE: raw`\p{Lt}`,
  UPPERCASE: raw`\p{Uppercase}`,
  WHITESPACE: raw`\p{White_Space}`,
  WHITE_SPACE: raw`\p{White_Space}`,
  WORD,
});

const JAVA = classes({
  all: raw`\s\S`,
  L1: raw`\x00-\xff`,
  LD: raw`\p{L}\p{Nd}`,
  javaAlphabetic: raw`\p{Alphabetic}`,
  javaDefined: raw`\P{Cn}`,
  javaDigit: raw`\p{Nd}`,
  javaIdeographic: raw`\p{Ideographic}`,
  javaISOControl: raw`\p{Cc}`,
  javaLetter: raw`\p{L}`,
  javaLetterOrDigit: raw`\p{L}\p{Nd}`,
  javaLowerCase: raw`\p{Lowercase}`,
  javaMirrored: raw`\p{Bidi_Mirrored}`,
  javaSpaceChar: raw`\p{Z}`,
  javaTitleCase: raw`\p{Lt}`,
  javaUpperCase: raw`\p{Uppercase}`,
  javaWhitespace: raw`\t-\r\x1c-\x1f[\p{Z}--[\xa0\u2007\u202f]]`,
});

/** JavaScript knows no blocks. */
const BLOCKS = classes({
  BASICLATIN: raw`\x00-\x7f`,
  LATIN1SUPPLEMENT: raw`\x80-\xff`,
  LATINEXTENDEDA: raw`\u0100-\u017f`,
  LATINEXTENDEDB: raw`\u0180-\u024f`,
  COMBININGDIACRITICALMARKS: raw`\u0300-\u036f`,
  GREEK: raw`\u0370-\u03ff`,
  CYRILLIC: raw`\u0400-\u04ff`,
  HEBREW: raw`\u0590-\u05ff`,
  ARABIC: raw`\u0600-\u06ff`,
  DEVANAGARI: raw`\u0900-\u097f`,
  THAI: raw`\u0e00-\u0e7f`,
  GENERALPUNCTUATION: raw`\u2000-\u206f`,
  CURRENCYSYMBOLS: raw`\u20a0-\u20cf`,
  HIRAGANA: raw`\u3040-\u309f`,
  KATAKANA: raw`\u30a0-\u30ff`,
  CJKUNIFIEDIDEOGRAPHS: raw`\u4e00-\u9fff`,
  HANGULSYLLABLES: raw`\uac00-\ud7af`,
  EMOTICONS: raw`\u{1f600}-\u{1f64f}`,
});

const CATEGORY = /^(?:L[ultmoC]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;

function category(name: string): string | undefined {
  if (CATEGORY.test(name)) return raw`[\p{${name}}]`;
  if (/^java(?:(?:Java|Unicode)Identifier(?:Start|Part)|IdentifierIgnorable)$/.test(name)) {
    throw notSupported(raw`\p{${name}} in a regular expression`);
  }
  return POSIX.get(name) ?? JAVA.get(name);
}

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const spelled = name.toLowerCase().replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());
  try {
    return new RegExp(raw`[\p{Script=${spelled}}]`, "v").source;
  } catch {
    return undefined;
  }
}

function block(name: string): string {
  const members = BLOCKS.get(name.toUpperCase().replace(/[ _-]/g, ""));
  if (members === undefined) throw notSupported(`the Unicode block ${name} in a regular expression`);
  return members;
}

function lookUp(name: string, unicode: boolean): string | undefined {
  const [, key, value] = /^(.*?)=(.*)$/.exec(name) ?? [];
  if (key !== undefined) {
    if (/^(?:sc|script)$/i.test(key)) return script(value);
    if (/^(?:blk|block)$/i.test(key)) return block(value);
    return /^(?:gc|general_category)$/i.test(key) ? category(value) : undefined;
  }
  const rest = name.slice(2);
  if (name.startsWith("In")) return block(rest);
  if (name.startsWith("Is")) {
    return BINARY.get(rest.toUpperCase()) ?? UNICODE_POSIX.get(rest.toUpperCase()) ?? category(rest) ?? script(rest);
  }
  return (unicode ? UNICODE_POSIX.get(name.toUpperCase()) : undefined) ?? category(name);
}

/** Undefined if Java has no such property. Under `(?i)` a class of one letter case takes the others too. */
export function propertyClass(name: string, flags: ReadonlySet<string>): string | undefined {
  const members = lookUp(name, flags.has("U"));
  if (members === undefined || !flags.has("i")) return members;
  if (/^\[(?:a-z|A-Z)\]$/.test(members)) return "[A-Za-z]";
  if (/^\[\\p\{L[ult]\}\]$/.test(members)) return raw`[\p{LC}]`;
  return /^\[\\p\{(?:Lower|Upper)case\}\]$/.test(members) ? raw`[\p{Cased}]` : members;
}

const SHORTHANDS = classes({
  d: "0-9",
  s: raw` \t-\r`,
  w: raw`\w`,
  h: raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`,
  v: raw`\n-\r\x85\u2028\u2029`,
});
const UNICODE_SHORTHANDS = classes({ d: raw`\p{Nd}`, s: raw`\p{White_Space}`, w: WORD });

/** `\d`, `\s`, `\w`, `\h` and `\v` by their letter. The first three are ASCII unless `(?U)` is on. */
export function shorthandClass(letter: string, flags: ReadonlySet<string>): string | undefined {
  return (flags.has("U") ? UNICODE_SHORTHANDS.get(letter) : undefined) ?? SHORTHANDS.get(letter);
}
