// The written rows of a dataset, as the cells of a table show and take them.
import { Document, isCollection, isMap, isScalar, isSeq, parseDocument, type Node } from "yaml";
import type { Column } from "./data-sheets.ts";
import { STYLE } from "./manifest.ts";
import { below, flowNode, nodeAt, type Spot } from "./spot.ts";

export function addRow(rows: Spot, columns: readonly Column[]): void {
  const node = nodeAt(rows);
  if (!isSeq(node)) return;
  node.flow = false;
  const nulls = columns.map(() => null);
  node.add(flowNode(rows.document, nulls));
}

/** A row is a list of values, or a mapping from the columns' names. */
export function cellSpot(rows: Spot, row: number, columns: readonly Column[], column: number): Spot {
  return below(rows, row, isMap(nodeAt(below(rows, row))) ? columns[column].name : column);
}

/** Empty for a null. A text that a cell would read as something else is in quotes. */
export function cellText(spot: Spot): string {
  const node = nodeAt(spot);
  if (isCollection(node)) return new Document(node).toString({ ...STYLE, collectionStyle: "flow" }).trim();
  if (!isScalar(node) || node.value === null) return "";
  const text = String(node.value);
  return /^$|^["']|\n/.test(text) ? JSON.stringify(text) : text;
}

export function setCell(spot: Spot, type: string, text: string): void {
  const { document, path } = spot;
  if (isCollection(document.getIn(path.slice(0, -1), true))) document.setIn(path, cellNode(document, type, text));
}

function cellNode(document: Document, type: string, text: string): Node {
  if (text === "") return document.createNode(null);
  const { contents, errors } = parseDocument(text, { stringKeys: true });
  const isText = type.trim().toLowerCase() === "string";
  if (errors.length === 0 && isScalar(contents)) {
    // 007, or a number too long for YAML, is kept as it was typed.
    const kept = /^["']/.test(text) || (!isText && String(contents.value) === text);
    if (kept) return document.createNode(contents.value);
  }
  // A `*` may be an alias, whose anchor would be missing where the value is put.
  const isNested = errors.length === 0 && !isText && isCollection(contents) && !text.includes("*");
  return isNested ? Object.assign(contents, { flow: true }) : document.createNode(text);
}
