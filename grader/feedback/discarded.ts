import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import { callAt, childrenOf, textOf } from "../python-tree.ts";

/** Methods that give a new DataFrame and do nothing else. Names that lists, sets and texts have too are left out. */
const TRANSFORMATIONS = new Set(
  `agg distinct drop dropDuplicates drop_duplicates dropna fillna filter limit orderBy select selectExpr toDF unionByName
   where withColumn withColumnRenamed withColumns withColumnsRenamed`.split(/\s+/),
);

/** A statement that computes a DataFrame and assigns it to nothing. */
export interface Discarded {
  readonly line: number;
  /** The last step of the chain. */
  readonly method: string;
  readonly text: string;
  /** Whether it is printed, which may be all that the student wanted of it. */
  readonly shown: boolean;
}

/** Read from a Python program's text, so it only ever explains a verdict, and never decides one. */
export function discardedFrames(source: string): Discarded[] {
  const found: Discarded[] = [];
  // Lines are counted on from the last find, or a long program would take quadratic time outside the sandbox.
  let [line, counted] = [1, 0];
  parser.parse(source).iterate({
    enter({ name, node, from }) {
      const step = name === "ExpressionStatement" && node.firstChild ? lastStep(node.firstChild, source) : undefined;
      if (!step) return;
      line += source.slice(counted, from).split("\n").length - 1;
      counted = from;
      found.push({ ...step, line, text: textOf(node, source) });
    },
  });
  return found;
}

function lastStep(node: SyntaxNode, source: string, shown = false): Pick<Discarded, "method" | "shown"> | undefined {
  if (node.name === "ParenthesizedExpression") return lastStep(childrenOf(node)[1], source, shown);
  const call = callAt(node, source);
  if (!call) return undefined;
  const { name, receiver, args } = call;
  if (receiver && TRANSFORMATIONS.has(name)) return { method: name, shown };
  const printed = name === "show" || name === "display" ? (receiver ?? args.at(0)) : undefined;
  return printed ? lastStep(printed, source, true) : undefined;
}
