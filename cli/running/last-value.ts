import { parser } from "@lezer/python";
import { type Line, textOf } from "../../grader/hand-in/notebooks/cell.ts";
import { statementsOf } from "../../grader/hand-in/notebooks/python-statements.ts";

/** A cell that prints the value of its last expression, as a notebook shows it. */
export function showingLastValue(cell: readonly Line[]): readonly Line[] {
  const last = statementsOf(cell).findLast(([{ text }]) => /^\s*[^\s#]/.test(text));
  if (!last || !isExpression(textOf(last))) return cell;
  const [start, end] = [cell.indexOf(last[0]), last[last.length - 1]];
  const shown = [{ ...last[0], text: '__import__("sys").displayhook((' }, ...last, { ...end, text: "))" }];
  return cell.toSpliced(start, last.length, ...shown);
}

function isExpression(statement: string): boolean {
  const tree = parser.parse(statement);
  const node = tree.topNode.firstChild;
  let isBroken = false;
  tree.iterate({ enter: ({ type }) => void (isBroken ||= type.isError) });
  return !isBroken && node?.name === "ExpressionStatement" && node.from === 0;
}
