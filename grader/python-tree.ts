import type { SyntaxNode } from "@lezer/common";

/** A call in a Python program, as Lezer parses it. */
export interface Call {
  readonly node: SyntaxNode;
  /** Of the function or method. */
  readonly name: string;
  readonly nameNode: SyntaxNode;
  /** What stands before the dot. */
  readonly receiver: SyntaxNode | null;
  /** With its brackets. */
  readonly argumentList: SyntaxNode;
  /** Their values, without the keywords. */
  readonly args: readonly SyntaxNode[];
}

const PUNCTUATION = new Set(["(", ")", ",", "AssignOp", "Comment"]);

export function callAt(node: SyntaxNode, source: string): Call | undefined {
  const { firstChild: callee, lastChild: argumentList } = node;
  if (node.name !== "CallExpression" || !callee || !argumentList) return undefined;
  const isMethod = callee.name === "MemberExpression";
  const nameNode = (isMethod ? callee.lastChild : null) ?? callee;
  const args = childrenOf(argumentList).filter(
    (each) => !PUNCTUATION.has(each.name) && each.nextSibling?.name !== "AssignOp",
  );
  return {
    node,
    name: textOf(nameNode, source),
    nameNode,
    receiver: isMethod ? callee.firstChild : null,
    argumentList,
    args,
  };
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.name !== "Comment") children.push(child);
  }
  return children;
}

export function textOf({ from, to }: SyntaxNode, source: string): string {
  return source.slice(from, to);
}

/** What a string literal holds between its quotes, and where that starts. */
export function stringAt(node: SyntaxNode, source: string): { text: string; from: number } | undefined {
  if (node.name !== "String" && node.name !== "FormatString") return undefined;
  const parts = /^([a-z]*("""|'''|"|'))(.*)\2$/is.exec(textOf(node, source));
  return parts ? { text: parts[3], from: node.from + parts[1].length } : undefined;
}
