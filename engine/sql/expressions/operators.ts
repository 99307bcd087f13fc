/** The operators on values, from comparisons down to signs. */
import { call } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Cursor } from "../cursor.ts";
import { hasOperand } from "../lookahead.ts";
import { primary } from "./primaries.ts";

/** From the loosest to the tightest. All of them group to the left. */
const LEVELS = ["= == <=> <> != < <= > >= !< !>", "|", "^", "&", "<< >> >>>", "+ - ||", "* / % DIV"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(" ").map((key) => [key, i])));

const FUNCTIONS: Readonly<Record<string, string | undefined>> = {
  "==": "=",
  "!<": ">=",
  "!>": "<=",
  "||": "concat",
  DIV: "div",
};

const SIGNS: Readonly<Record<string, string | undefined>> = { "-": "unary -", "+": "positive", "~": "~" };

/** A shift is several tokens, because `>>` also closes `ARRAY<ARRAY<INT>>`. */
function operatorAt(cursor: Cursor): [key: string, tokenCount: number] {
  const { key, start } = cursor.peek();
  if (key === "DIV" && !hasOperand(cursor)) return ["", 0];
  const shift = [">>>", ">>", "<<"].find((each) => cursor.source.startsWith(each, start) && cursor.at(...each));
  return shift ? [shift, shift.length] : [key, 1];
}

function signed(cursor: Cursor): Expression {
  const sign = SIGNS[cursor.peek().key];
  if (!sign || (cursor.at("-") && cursor.peek(1).kind === "number")) return primary(cursor);
  cursor.next();
  return call(sign, cursor.nested(signed));
}

function binaryCall(key: string, left: Expression, right: Expression): Expression {
  if (key === "<>" || key === "!=") return call("not", call("=", left, right));
  return call(FUNCTIONS[key] ?? key, left, right);
}

/** Reads operands and the operators between them, up to one whose precedence is below `loosest`. */
export function operation(cursor: Cursor, loosest = 0): Expression {
  let left = signed(cursor);
  for (;;) {
    const [key, tokenCount] = operatorAt(cursor);
    const precedence = PRECEDENCE.get(key) ?? -1;
    if (precedence < loosest) return left;
    for (let i = 0; i < tokenCount; i++) cursor.next();
    const right = operation(cursor, precedence + 1);
    left = binaryCall(key, left, right);
  }
}
