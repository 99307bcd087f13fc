// The forms edit YAML as a document, so that its comments and all that they do not show are kept.
import { isMap, isScalar, isSeq, parseDocument, type Document } from "yaml";
import type { Files } from "../../grader/authoring/files.ts";
import type { Language } from "../../grader/feedback/language.ts";
import type { Editing } from "./use-working-copy.ts";

export const MANIFEST = "exercise.yaml";

export type Path = readonly (string | number)[];

export interface Manifest {
  readonly document: Document;
  readonly edit: (change: (document: Document) => void) => void;
}

/** Undefined while the text is no valid YAML mapping. */
export function documentOf(text = ""): Document | undefined {
  const document = parseDocument(text, { stringKeys: true });
  return document.errors.length === 0 && isMap(document.contents) ? document : undefined;
}

/** An alias without its anchor is written out all the same, and the preview then reports it. */
export const STYLE = { lineWidth: 0, flowCollectionPadding: false, verifyAliasOrder: false };

export const yamlOf = (document: Document) => document.toString(STYLE);

export function manifestOf({ files, change }: Editing): Manifest | undefined {
  const document = documentOf(files[MANIFEST]);
  if (!document) return undefined;
  return {
    document,
    edit(alter) {
      alter(document);
      change({ [MANIFEST]: yamlOf(document) });
    },
  };
}

export function textAt(document: Document, path: Path): string {
  const node = document.getIn(path, true);
  return isScalar(node) ? String(node.value ?? "") : "";
}

export function keysAt(document: Document, path: Path): string[] {
  const node = document.getIn(path, true);
  return isMap(node) ? node.items.map(({ key }) => String(key)) : [];
}

/** The positions in a list. */
export function itemsAt(document: Document, path: Path): number[] {
  const node = document.getIn(path, true);
  return isSeq(node) ? [...node.items.keys()] : [];
}

/** Adds to the list under a key, which it starts if there is none. */
export function append(document: Document, key: string, item: unknown): void {
  if (!isSeq(document.get(key))) document.set(key, document.createNode([]));
  document.addIn([key], document.createNode(item));
}

/** Adds to the mapping under a key, which it starts if there is none. */
export function setEntry(document: Document, key: string, name: string, value: unknown): void {
  if (!isMap(document.get(key))) document.set(key, document.createNode({}));
  document.setIn([key, name], document.createNode(value));
}

export function titleIn(files: Files, lang: Language): string {
  const document = documentOf(files[MANIFEST]);
  return document ? textAt(document, ["title"]) || textAt(document, ["title", lang]) : "";
}

/** The first of `stem1`, `stem2` and so on that is free. */
export function freeName(stem: string, taken: readonly string[]): string {
  let number = 1;
  while (taken.includes(stem + number)) number++;
  return stem + number;
}
