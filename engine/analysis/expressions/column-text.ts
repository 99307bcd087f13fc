/** `col(text)` and `expr(text)` reach analysis as text. */
import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import { parseExpression } from "../../sql/parse.ts";

/** Splits what `col` was given: dots part the name, except between backticks. */
export function splitColumnText(text: string): string[] {
  if (!text.includes(".") && !text.includes("`")) return [text];
  const part = /`((?:[^`]|``)*)`|([^.`]+)/y;
  const parts: string[] = [];
  for (let match = part.exec(text); match; match = part.exec(text)) {
    parts.push(match[2] ?? match[1].replaceAll("``", "`"));
    if (part.lastIndex === text.length) return parts;
    if (text[part.lastIndex++] !== ".") break;
  }
  throw analysisError(
    "INVALID_ATTRIBUTE_NAME_SYNTAX",
    `The column name ${text} has a stray dot or backtick. Put a name that holds a dot between backticks.`,
  );
}

/** Reads the expressions that are still text. */
export function unwrapped(expression: Expression): Expression {
  if (expression.kind === "sql") return parseExpression(expression.text);
  if (expression.kind !== "column") return expression;
  const { text } = expression;
  if (text === "*") return { kind: "star" };
  return text.endsWith(".*")
    ? { kind: "star", target: splitColumnText(text.slice(0, -2)) }
    : { kind: "name", parts: splitColumnText(text) };
}
