/** Splits a date pattern, and refuses those that Spark refuses. */
import { SparkError } from "../../errors.ts";

export interface FieldToken {
  readonly kind: "field";
  readonly letter: string;
  readonly count: number;
}

/** `open` and `close` are the brackets of an optional section. */
export type Token = FieldToken | { readonly kind: "text"; readonly text: string } | { readonly kind: "open" | "close" };

// The letters of `java.time` that Spark allows, each with the most times that it may repeat.
const DATE_LETTERS = { G: 4, y: 6, D: 3, M: 4, L: 4, d: 2, Q: 4, q: 4, E: 4, F: 1, g: 19 };
const TIME_LETTERS = { a: 1, h: 2, K: 2, k: 2, H: 2, m: 2, s: 2, S: 9 };
const ZONE_LETTERS = { V: 2, z: 4, v: 4, O: 4, X: 5, x: 5, Z: 5 };
const LONGEST: Readonly<Record<string, number>> = { ...DATE_LETTERS, ...TIME_LETTERS, ...ZONE_LETTERS };
const LEGACY_LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX";

const RESERVED = "{}#";

const ADVICE = `Write a pattern as in "dd/MM/yyyy HH:mm:ss": the year is a small y, and plain letters go between single quotes.`;

/** Undefined if a quote is left open. Brackets are text to the legacy formatter. */
function split(pattern: string, hasSections: boolean): { tokens: Token[]; hasReserved: boolean } | undefined {
  const tokens: Token[] = [];
  let hasReserved = false;
  for (let at = 0; at < pattern.length;) {
    const character = pattern[at];
    let end = at + 1;
    if (/[A-Za-z]/.test(character)) {
      while (pattern[end] === character) end++;
      tokens.push({ kind: "field", letter: character, count: end - at });
    } else if (character === "'") {
      while (end < pattern.length && (pattern[end] !== "'" || pattern[end + 1] === "'")) {
        end += pattern[end] === "'" ? 2 : 1;
      }
      if (end >= pattern.length) return undefined;
      tokens.push({ kind: "text", text: pattern.slice(at + 1, end++).replaceAll("''", "'") || "'" });
    } else if (hasSections && (character === "[" || character === "]")) {
      tokens.push({ kind: character === "[" ? "open" : "close" });
    } else {
      hasReserved ||= RESERVED.includes(character);
      tokens.push({ kind: "text", text: character });
    }
    at = end;
  }
  return { tokens, hasReserved };
}

function findLegacyTokens(pattern: string): Token[] | undefined {
  const tokens = split(pattern, false)?.tokens;
  const isValid = (token: Token) =>
    token.kind !== "field" || (LEGACY_LETTERS.includes(token.letter) && (token.letter !== "X" || token.count <= 3));
  return tokens?.every(isValid) ? tokens : undefined;
}

function unrecognized(pattern: string): SparkError {
  const message = `Unrecognized datetime pattern: '${pattern}'. ${ADVICE}`;
  return new SparkError("SparkRuntimeException", "INVALID_DATETIME_PATTERN.WITH_SUGGESTION", message);
}

/** The tokens of a pattern for `SimpleDateFormat`. */
export function legacyTokens(pattern: string): Token[] {
  const tokens = findLegacyTokens(pattern);
  if (tokens) return tokens;
  throw unrecognized(pattern);
}

function illegal(condition: string, message: string): SparkError {
  return new SparkError("IllegalArgumentException", condition, message);
}

/** What Spark itself checks, before it hands the pattern to Java. */
function sparkRefusal(pattern: string, fields: readonly FieldToken[], isParsing: boolean): SparkError | undefined {
  const weekBased = fields.find(({ letter }) => "YWwuec".includes(letter));
  if (weekBased) {
    const message = `Week-based letters such as '${weekBased.letter}' are not allowed since Spark 3.0. ${ADVICE}`;
    return illegal("INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN", message);
  }
  const barred = fields.find(({ letter }) => (isParsing ? "ABnNpEFqQ" : "ABnNp").includes(letter));
  if (barred) {
    const message = `Unrecognized datetime pattern: ${pattern}. The letter '${barred.letter}' is not allowed in it.`;
    return illegal("INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER", message);
  }
  const long = fields.find(({ letter, count }) => "GMLEQqy".includes(letter) && count > LONGEST[letter]);
  if (!long) return undefined;
  const message = `Unrecognized datetime pattern: ${pattern}. The letter '${long.letter}' repeats too often.`;
  return illegal("INVALID_DATETIME_PATTERN.LENGTH", message);
}

function javaAccepts(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.every((token) => {
    if (token.kind === "open") depth++;
    if (token.kind !== "field") return token.kind !== "close" || depth-- > 0;
    const { letter, count } = token;
    if (letter === "V") return count === 2;
    return letter === "O" || letter === "v" ? count === 1 || count === 4 : count <= (LONGEST[letter] ?? 0);
  });
}

/** The tokens of a pattern for `java.time`. */
export function patternTokens(pattern: string, isParsing: boolean): Token[] {
  const { tokens, hasReserved } = split(pattern, true) ?? {};
  const refusal = sparkRefusal(pattern, tokens?.filter((token) => token.kind === "field") ?? [], isParsing);
  if (tokens && !refusal && !hasReserved && javaAccepts(tokens)) return tokens;
  if (findLegacyTokens(pattern)) {
    throw new SparkError(
      "SparkUpgradeException",
      "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION",
      `Since Spark 3.0 the pattern '${pattern}' is not recognized. ${ADVICE} For the old patterns, set "spark.sql.legacy.timeParserPolicy" to "LEGACY".`,
    );
  }
  throw refusal ?? unrecognized(pattern);
}
