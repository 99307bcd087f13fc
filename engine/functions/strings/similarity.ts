import { editDistance } from "../../text/edit-distance.ts";
import { DOUBLE, INTEGER, STRING } from "../../types/data-type.ts";
import { scalar, type Family } from "../definition.ts";
import { column, int, optional, string, value } from "../parameters.ts";

/** The code of each letter from A to Z. A `0` parts two equal codes, and a `-` does not. */
const SOUNDS = "0123012-02245501262301-202";

const soundOf = (letter: string): string => SOUNDS[letter.toUpperCase().charCodeAt(0) - "A".charCodeAt(0)];

function soundex(text: string): string {
  if (!/^[A-Za-z]/.test(text)) return text;
  const sounds = text.replace(/./gs, (each) => (/[A-Za-z]/.test(each) ? soundOf(each) : "0"));
  const merged = (sounds[0] + sounds.slice(1).replaceAll("-", "")).replace(/(.)\1+/g, "$1");
  return (text[0].toUpperCase() + merged.slice(1).replaceAll("0", "")).padEnd(4, "0").slice(0, 4);
}

/** Unlike the other functions it counts UTF-16 units. */
function jaroWinkler(left: string, right: string): number {
  if (left === right) return 1;
  const [a, b] = [left.split(""), right.split("")];
  const reach = Math.max(Math.floor(Math.max(a.length, b.length) / 2) - 1, 0);
  const taken = new Set<number>();
  const shared = a.filter((character, i) => {
    for (let j = Math.max(i - reach, 0); j <= i + reach && j < b.length; j++) {
      if (b[j] !== character || taken.has(j)) continue;
      taken.add(j);
      return true;
    }
    return false;
  });
  const count = shared.length;
  if (count === 0) return 0;
  const misplaced = b.filter((_, j) => taken.has(j)).filter((character, i) => character !== shared[i]).length;
  const jaro = (count / a.length + count / b.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (prefix < 4 && a[prefix] === b[prefix]) prefix++;
  return jaro + prefix * 0.1 * (1 - jaro);
}

export const similarity: Family = {
  levenshtein: scalar({
    doc: "The fewest edits of one character that turn one text into the other; -1 if that is past `threshold`.",
    params: [column("left", string), column("right", string), optional(value("threshold", int))],
    returns: INTEGER,
    kernel: () => (left, right, threshold) => {
      const distance = editDistance(left, right);
      return distance > (threshold ?? Infinity) ? -1 : distance;
    },
  }),
  jaro_winkler_similarity: scalar({
    doc: "How alike two texts are, from 0 to 1, with more weight on a shared start.",
    params: [column("left", string), column("right", string)],
    returns: DOUBLE,
    nullable: true,
    kernel: () => jaroWinkler,
  }),
  soundex: scalar({
    doc: "A code of four characters that English names share if they sound alike.",
    params: [column("col", string)],
    returns: STRING,
    kernel: () => soundex,
  }),
};
