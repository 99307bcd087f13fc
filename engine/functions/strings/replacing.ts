import { remember } from "../../text/remember.ts";
import { STRING, type DataType } from "../../types/data-type.ts";
import { scalar, type Family, type Site } from "../definition.ts";
import { column, matching, orNull, string, value, withDefault, type Parameter } from "../parameters.ts";

/** The first mention of a character decides. One with no counterpart, or with U+0000 for it, is removed. */
function translation(from: string, to: string): ReadonlyMap<string, string> {
  const targets = Array.from(to, (character) => character.replace("\0", ""));
  return new Map(Array.from(from, (character, i) => [character, targets.at(i) ?? ""] as const).reverse());
}

const onlyText = matching<string>("STRING", ({ kind }) => kind === "string" || kind === "void");

const maskWith = (name: string, fallback: string | null): Parameter<string | null> =>
  withDefault(column(name, orNull(onlyText)), fallback);

function maskedType(site: Site): DataType {
  site.args.forEach(({ label }, i) => {
    const character = i === 0 ? null : site.constant(i);
    if (character === undefined) site.mismatch("NON_FOLDABLE_INPUT", `"${label}" must be a constant.`);
    if (typeof character === "string" && Array.from(character).length !== 1) {
      site.mismatch("INPUT_SIZE_NOT_ONE", `"${label}" must be one character.`);
    }
  });
  return STRING;
}

export const replacing: Family = {
  replace: scalar({
    doc: "The text with every occurrence of a plain part replaced, or removed.",
    params: [column("src", string), column("search", string), withDefault(column("replace", string), "")],
    returns: STRING,
    kernel: () => (text, part, replacement) => (part === "" ? text : text.split(part).join(replacement)),
  }),
  translate: scalar({
    doc: "The text with each character of `matching` changed to the one at its place in `replace`, or removed.",
    params: [column("srcCol", string), value("matching", string), value("replace", string)],
    returns: STRING,
    kernel() {
      const tables = remember((from: string) => remember((to: string) => translation(from, to)));
      return (text, from, to) => {
        const table = tables(from)(to);
        return Array.from(text, (character) => table.get(character) ?? character).join("");
      };
    },
  }),
  mask: scalar({
    doc: "The text with its capitals, small letters, digits and other characters hidden. A null keeps that kind.",
    params: [
      column("col", onlyText),
      maskWith("upperChar", "X"),
      maskWith("lowerChar", "x"),
      maskWith("digitChar", "n"),
      maskWith("otherChar", null),
    ],
    returns: maskedType,
    nullable: true,
    kernel: () => (text, upper, lower, digit, other) =>
      text.replace(/./gsu, (character) => {
        if (/\p{Lu}/u.test(character)) return upper ?? character;
        if (/\p{Ll}/u.test(character)) return lower ?? character;
        return (/\p{Nd}/u.test(character) ? digit : other) ?? character;
      }),
  }),
  quote: scalar({
    doc: "The text in single quotes, with a backslash before each one inside it.",
    params: [column("col", string)],
    returns: STRING,
    nullable: true,
    kernel: () => (text) => `'${text.replaceAll("'", "\\'")}'`,
  }),
};
