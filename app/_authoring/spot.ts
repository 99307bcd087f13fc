import type { Document } from "yaml";
import type { Path } from "./manifest.ts";

/** A place in a YAML document. */
export interface Spot {
  readonly document: Document;
  readonly path: Path;
}

export const below = ({ document, path }: Spot, ...steps: Path): Spot => ({ document, path: [...path, ...steps] });

export const nodeAt = ({ document, path }: Spot) => document.getIn(path, true);

/** A value that is written on one line, in brackets. */
export const flowNode = (document: Document, value: unknown) => document.createNode(value, { flow: true });
