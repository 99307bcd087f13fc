import type { DataType } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Value } from "../values/value.ts";
import type { CastMode } from "./rules.ts";

/** One cast between two flat types. */
export interface Conversion {
  readonly from: DataType;
  readonly to: DataType;
  readonly mode: CastMode;
  readonly semantics: Semantics;
}

/** Never given null. */
export type Convert = (value: Value) => Value;
