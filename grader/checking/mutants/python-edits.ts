import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { callEdits } from "./call-edits.ts";
import { type Edit, neighbours, OPERATOR_SWAPS, replacing, swaps } from "./edit.ts";
import { callAt, childrenOf, textOf } from "../../python-tree.ts";

const PYTHON_SWAPS = swaps({
  "&": "|",
  "|": "&",
  "//": "/",
  "+=": "-=",
  "-=": "+=",
  True: "False",
  False: "True",
  unboundedPreceding: "currentRow",
  currentRow: "unboundedFollowing",
  unboundedFollowing: "currentRow",
});

/** Calls that set things up or print, and so hold none of an answer's logic. */
const INERT_CALLS = new Set([
  "show",
  "print",
  "display",
  "printSchema",
  "option",
  "options",
  "config",
  "StructField",
  "DecimalType",
  "repartition",
]);

/** Every small change that a student might have made in the program: in its plan, its UDFs and its SQL. */
export function pythonEdits(source: string): Edit[] {
  const edits: Edit[] = [];
  parser.parse(source).iterate({
    enter({ node }) {
      if (node.name === "ImportStatement" || node.name === "Decorator") return false;
      const call = callAt(node, source);
      if (call && INERT_CALLS.has(call.name) && node.parent?.name === "ExpressionStatement") return false;
      const caller = node.name === "ArgList" && node.parent ? callAt(node.parent, source) : undefined;
      if (caller && INERT_CALLS.has(caller.name)) return false;
      edits.push(...(call ? callEdits(call, source) : nodeEdits(node, source)));
      return true;
    },
  });
  return edits;
}

function nodeEdits(node: SyntaxNode, source: string): Edit[] {
  const text = textOf(node, source);
  const become = (others: readonly string[] = []) => others.map((other) => replacing(node, other));
  const children = childrenOf(node);
  switch (node.name) {
    case "ArithOp":
    case "CompareOp":
    case "BitOp":
    case "UpdateOp":
    case "and":
    case "or":
    case "PropertyName":
      return become(OPERATOR_SWAPS.get(text) ?? PYTHON_SWAPS.get(text));
    case "Boolean":
      // A keyword argument is a setting, such as `header=True`, unless it gives a direction.
      return isKeywordValue(node) && !/ascending\s*=\s*$/.test(source.slice(0, node.from))
        ? []
        : become(PYTHON_SWAPS.get(text));
    case "Number":
      return become(neighbours(text));
    case "String":
      return isResultOrCompared(node) ? become([text.replace(/["']+$/, "?$&")]) : [];
    case "UnaryExpression":
      return become([textOf(children[children.length - 1], source)]);
    case "BinaryExpression":
      // One of two conditions is forgotten.
      return /^(and|or|&|\|)$/.test(textOf(children[1], source))
        ? become([children[0], children[2]].map((side) => textOf(side, source)))
        : [];
    case "if":
    case "elif":
      return conditionEdits(node.nextSibling, source);
    default:
      return [];
  }
}

/** The branch is never taken, or always is. */
function conditionEdits(condition: SyntaxNode | null, source: string): Edit[] {
  if (!condition || textOf(condition, source).includes("__name__")) return [];
  return [replacing(condition, "False"), replacing(condition, "True")];
}

function isKeywordValue(node: SyntaxNode): boolean {
  return node.parent?.name === "ArgList" && node.prevSibling?.name === "AssignOp";
}

/** Any other string is more likely the name of a column, whose misspelling is an error on any data. */
function isResultOrCompared({ parent, prevSibling, nextSibling }: SyntaxNode): boolean {
  if (parent?.name === "ReturnStatement" || parent?.name === "ConditionalExpression") return true;
  return [prevSibling, nextSibling].some((sibling) => sibling?.name === "CompareOp");
}
