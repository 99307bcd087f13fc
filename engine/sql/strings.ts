import type { Cursor } from "./cursor.ts";

/** `\%` and `\_` keep their backslash, for LIKE. Any other escaped character stands for itself. */
const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  b: "\b",
  n: "\n",
  r: "\r",
  t: "\t",
  Z: "\x1a",
  "%": "\\%",
  _: "\\_",
};

const MAX_CODE_POINT = 0x10ffff;

function unescaped(escape: string): string {
  if (escape.length === 1) return ESCAPES[escape] ?? escape;
  const code = /^u/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
  return code > MAX_CODE_POINT ? "\ufffd" : String.fromCodePoint(code);
}

function contentOf(text: string): string {
  const [quote] = text;
  if (quote === "r" || quote === "R") return text.slice(2, -1);
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|[^])|''|""/g, (match, escape?: string) => {
      if (escape !== undefined) return unescaped(escape);
      return match[0] === quote ? quote : match;
    });
}

/** Strings that stand side by side are one. */
export function string(cursor: Cursor): string {
  if (cursor.peek().kind !== "string") throw cursor.unexpected("a string in quotes");
  let text = "";
  while (cursor.peek().kind === "string") text += contentOf(cursor.next().text);
  return text;
}
