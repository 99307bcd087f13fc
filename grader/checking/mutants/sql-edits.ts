import { type Edit, FUNCTION_SWAPS, JOIN_SWAPS, neighbours, OPERATOR_SWAPS, swaps } from "./edit.ts";

const WORD_SWAPS = swaps({ "=": "!=", "<>": "=", rows: "range", range: "rows", true: "false", false: "true" });

/** Quoted text and comments come first, so that nothing inside them is taken for a token. */
const QUOTED = /'[^']*'|`[^`]*`|"[^"]*"|--.*|\{[^}]*\}/.source;
const TOKEN = new RegExp(`${QUOTED}|->|\\d+(\\.\\d+)?\\w*|\\w+|[<>!=]=|<>|[-+*/<>=]`, "g");

const KEYS = /[\w.]+(\s*,\s*[\w.]+)*/.source;
/** In a replacement, `$&` is the words that were matched. */
const CLAUSE_EDITS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`\\bPARTITION\\s+BY\\s+${KEYS}(?!\\w*\\()`, "gi"), ""],
  [/\bORDER\s+BY\s+[\w.]+\b(?!\s*(ASC\b|DESC\b|[(.]))/gi, "$& DESC"],
  [/\b(WHERE|HAVING|QUALIFY|WHEN)\b/gi, "$& true OR"],
  [/\bWHEN\b/gi, "$& false AND"],
  [/\bUNBOUNDED\s+PRECEDING\b/gi, "1 PRECEDING"],
  [/\bAND\s+CURRENT\s+ROW\b/gi, "AND UNBOUNDED FOLLOWING"],
  [/(?<!\b(INNER|LEFT|RIGHT|FULL|OUTER|SEMI|ANTI|CROSS)\s+)\bJOIN\b/gi, "LEFT JOIN"],
  [/\b(DISTINCT|NOT)\s+/gi, ""],
];

/** Edits of SQL that a Python string holds, at offsets within `sql`. */
export function sqlEdits(sql: string): Edit[] {
  const at = (match: RegExpExecArray, text: string): Edit => ({
    from: match.index,
    to: match.index + match[0].length,
    text,
  });
  const tokens = [...sql.matchAll(TOKEN)].flatMap((match) => {
    const rest = sql.slice(match.index + match[0].length);
    return replacements(match[0], rest).map((text) => at(match, /[A-Z]/.test(match[0]) ? text.toUpperCase() : text));
  });
  const masked = sql.replaceAll(new RegExp(QUOTED, "g"), (quoted) => "?".repeat(quoted.length));
  const clauses = CLAUSE_EDITS.flatMap(([pattern, text]) =>
    [...masked.matchAll(pattern)].map((match) => at(match, text.replace("$&", match[0]))),
  );
  return [...tokens, ...clauses];
}

function replacements(token: string, rest: string): readonly string[] {
  const word = token.toLowerCase();
  if (word === "*" && /^\s*(,|\)|FROM\b|$)/i.test(rest)) return [];
  if (/^\s+JOIN\b/i.test(rest)) return JOIN_SWAPS.get(word) ?? [];
  if (/^\s*\(/.test(rest) || word === "asc" || word === "desc") {
    return FUNCTION_SWAPS.get(word) ?? OPERATOR_SWAPS.get(word) ?? WORD_SWAPS.get(word) ?? [];
  }
  return OPERATOR_SWAPS.get(word) ?? WORD_SWAPS.get(word) ?? neighbours(word);
}
