/** Java's line ends and word boundaries, which are not JavaScript's. */
import { shorthandClass } from "./properties.ts";

type Flags = ReadonlySet<string>;

const { raw } = String;

const lineEnds = (flags: Flags): string => (flags.has("d") ? raw`\n` : raw`\n\r\x85\u2028\u2029`);
const outsideCrLf = (flags: Flags): string => (flags.has("d") ? "" : raw`(?!(?<=\r)\n)`);

export const anyCharacter = (flags: Flags): string => (flags.has("s") ? raw`[\s\S]` : `[^${lineEnds(flags)}]`);

export const LINE_BREAK = raw`(?:\r\n|[\n-\r\x85\u2028\u2029])`;

/** The end of the text, or just before a last line break. */
function lastLineEnd(flags: Flags): string {
  return `(?=(?:${flags.has("d") ? "" : raw`\r\n|`}[${lineEnds(flags)}])?$)${outsideCrLf(flags)}`;
}

const LETTER_OR_DIGIT = raw`[\p{L}\p{Nd}]`;
const WORD = raw`(?:[${LETTER_OR_DIGIT}_]|\p{Mn}(?<=${LETTER_OR_DIGIT}\p{Mn}+))`;

/** Unicode's classes take milliseconds to compile for each `\b`. For a text like this a small one does as well. */
export const isLatin = (text: string): boolean => !/[^\0-\u024f]/.test(text);
const LATIN_WORD = raw`[\w\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\u024f]`;

/** On Java 17 every letter is part of a word here, although `\w` is ASCII; so is an accent that follows one. */
export function wordBoundary(flags: Flags, latin: boolean): string {
  const anyWord = flags.has("U") ? shorthandClass("w", flags) : WORD;
  const word = latin ? LATIN_WORD : anyWord;
  // The choice stays inside a look-ahead, where it does not multiply the pattern's `emptyWays`.
  return `(?!(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
}

/** `token` is `^`, `$`, `\A`, `\z` or `\Z`. */
export function anchorSource(token: string, flags: Flags): string {
  const multiline = flags.has("m");
  if (token === "^" && multiline) return `(?<![^${lineEnds(flags)}])(?!$)${outsideCrLf(flags)}`;
  if (token === "$" && multiline) return `(?![^${lineEnds(flags)}])${outsideCrLf(flags)}`;
  if (token === "^" || token === "\\A") return "^";
  return token === "\\z" ? "$" : lastLineEnd(flags);
}
