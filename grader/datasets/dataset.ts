import type { Field } from "../../engine/types/data-type.ts";
import type { Table } from "../../engine/values/value.ts";
import type { ProgramFile } from "../exercises/exercise.ts";

/** One table that a program is given. Each dataset fills it with other rows. */
export interface Input {
  readonly name: string;
  /** As the statement has a program read them. */
  readonly fields: readonly Field[];
  /** As datasets and files hold them, which may be finer: a timestamp that is read as a date. */
  readonly storedFields: readonly Field[];
  /** Null for rows that the starter holds inline. */
  readonly storage: Storage | null;
  readonly ties: readonly TieRule[];
  /** The exercise's, in which its timestamps are written, stored and read. */
  readonly timeZone: string;
}

export interface Storage {
  readonly path: string;
  readonly format: "csv" | "json-array" | "json-lines" | "parquet";
  /** Set where `path` is a folder: how many files the rows are spread over. */
  readonly files?: number;
  readonly gzip: boolean;
  /** Those of Spark's writer. */
  readonly options: Readonly<Record<string, string>>;
}

/** Rows that tie on `on` are equal in `agree` too, so the order among them cannot change an answer. */
export interface TieRule {
  readonly on: readonly string[];
  readonly agree: readonly string[];
}

export interface Dataset {
  readonly name: string;
  /** One for each input, in their order. */
  readonly sources: readonly RowSource[];
}

export type RowSource =
  | { readonly kind: "written"; readonly table: Table }
  | { readonly kind: "generated"; readonly generate: (seed: number) => Table; readonly seed: number }
  /** The program leaves its rows in a frame named as the input. */
  | { readonly kind: "program"; readonly program: ProgramFile; readonly seed: number };

/** Files that hidden runs find at a path that the program is to write. */
export interface Leftover {
  readonly storage: Storage;
  readonly table: Table;
}
