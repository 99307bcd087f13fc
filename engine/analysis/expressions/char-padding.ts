import type { Typed } from "../../resolved/typed.ts";
import { sizedTextOf } from "../../types/column-metadata.ts";
import { INTEGER, STRING } from "../../types/data-type.ts";
import type { Analysis } from "../context.ts";
import { builder } from "./application.ts";

const COMPARISONS = new Set(["=", "!=", "<=>", "<", "<=", ">", ">=", "in"]);

function charWidth(value: Typed): number | undefined {
  const width = value.kind === "column" ? /^char\((\d+)\)$/.exec(sizedTextOf(value.attribute) ?? "") : null;
  return width ? Number(width[1]) : undefined;
}

const textWidth = (value: Typed): number | undefined =>
  value.kind === "constant" && typeof value.value === "string" ? [...value.value].length : undefined;

/** A CHAR(n) column is stored padded with spaces, so the constants and CHAR columns that it meets are padded alike. */
export function paddedForComparison(name: string, args: Typed[], analysis: Analysis): Typed[] {
  if (!COMPARISONS.has(name) || args.every((arg) => charWidth(arg) === undefined)) return args;
  const widths = args.flatMap((arg) => charWidth(arg) ?? textWidth(arg) ?? []);
  if (widths.length < args.length) return args;
  const build = builder(analysis);
  const padding = [build.constant(Math.max(...widths), INTEGER), build.constant(" ", STRING)];
  return args.map((arg) => ({ ...build.call("rpad", arg, ...padding), label: arg.label }));
}
