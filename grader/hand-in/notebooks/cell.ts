/** Where the student sees a line. Both count from 1; `cell` counts text cells too, and `line` is then within it. */
export interface Place {
  readonly line: number;
  readonly cell?: number;
}

export interface Line {
  readonly text: string;
  readonly place: Place;
}

export interface Notebook {
  /** That of a cell which names none, in lower case. */
  readonly language: string;
  /** On Databricks a magic with one `%` takes its whole cell. */
  readonly databricks: boolean;
  /** The code cells. */
  readonly cells: readonly (readonly Line[])[];
}

export function linesOf(text: string, cell?: number): Line[] {
  return text
    .split("\n")
    .map((text, i) => ({ text, place: cell === undefined ? { line: i + 1 } : { cell, line: i + 1 } }));
}

export const textOf = (lines: readonly Line[]): string => lines.map(({ text }) => text).join("\n");
export const isBlank = ({ text }: Line): boolean => text.trim() === "";
