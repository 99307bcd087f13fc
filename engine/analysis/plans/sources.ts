import { analysisError, notSupported, SparkError } from "../../errors.ts";
import { sliceOf } from "../../execution/partitions.ts";
import { findFunction } from "../../functions/table.ts";
import { literal } from "../../plan/builders.ts";
import type { PlanOf } from "../../plan/plan.ts";
import type { Relation, Scan } from "../../resolved/relation.ts";
import { isFoldable } from "../../resolved/traversal.ts";
import { BOOLEAN, field, LONG } from "../../types/data-type.ts";
import { asBigint } from "../../values/value.ts";
import { fromWire } from "../../values/wire.ts";
import { analyze, emptyScope, resolve, type Analysis } from "../context.ts";
import { coerce, sharedType } from "../expressions/casts.ts";
import { scanOf, scanOfTable, sizeOfRows } from "./scans.ts";

export function analyzeRows({ fields, rows, sized, slices = [] }: PlanOf<"rows">, { state }: Analysis): Relation {
  const columns = fields.map(({ type }, i) => rows.map((row) => fromWire(row[i], type)));
  const partitionOfRow =
    slices.length > 1 ? () => slices.flatMap((size, i) => new Array<number>(size).fill(i)) : undefined;
  const table = { fields, columns, rowCount: rows.length, partitionOfRow };
  return { ...scanOfTable("rows", table, state, sized ? undefined : Infinity), partitions: slices.length || 1 };
}

export function analyzeValues({ rows }: PlanOf<"values">, analysis: Analysis): Relation {
  const { state } = analysis;
  // Spark evaluates a table of bare literals while it parses, so its errors are the parser's.
  const isLiteral = rows.every((row) => row.every(({ kind }) => kind === "literal"));
  const invalid = (subclass: string, message: string): SparkError =>
    new SparkError(isLiteral ? "ParseException" : "AnalysisException", `INVALID_INLINE_TABLE.${subclass}`, message);
  const cells = rows.map((row) => row.map((cell) => resolve(cell, emptyScope(analysis))));
  if (cells.some((row) => row.length !== cells[0].length)) {
    throw invalid("NUM_COLUMNS_MISMATCH", "The rows of VALUES differ in length.");
  }
  const unknown = cells.flat().find((cell) => !isFoldable(cell));
  if (unknown) {
    throw invalid(
      "CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE",
      `VALUES holds "${unknown.label}", which is not a constant.`,
    );
  }
  const fields = cells[0].map(({ name }, i) => {
    const column = cells.map((row) => row[i]);
    const type = sharedType(column, analysis);
    if (!type) {
      throw invalid(
        "INCOMPATIBLE_TYPES_IN_INLINE_TABLE",
        `Column ${i + 1} of VALUES mixes types that have none in common.`,
      );
    }
    const nullable = column.some((cell) => cell.nullable);
    return field(name ?? `col${i + 1}`, type, nullable);
  });
  const columns = fields.map(({ type }, i) => cells.map((row) => state.fold(coerce(row[i], type, analysis))));
  return scanOfTable("values", { fields, columns, rowCount: rows.length }, state);
}

function analyzeRange({ args }: PlanOf<"tableFunction">, analysis: Analysis): Relation {
  const { state } = analysis;
  const values = args.map((arg) => state.fold(coerce(resolve(arg, emptyScope(analysis)), LONG, analysis)));
  if (values.length < 1 || values.length > 4 || values.includes(null)) {
    throw analysisError(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      "range takes an end, or a start, an end and a step, none of them null.",
    );
  }
  const [start, end, step = 1n, slices = 1n] = (values.length === 1 ? [0n, ...values] : values).map(asBigint);
  if (step === 0n) throw new SparkError("IllegalArgumentException", null, "The step of a range cannot be 0.");
  if (slices < 1n) throw new SparkError("IllegalArgumentException", null, "A range needs at least one partition.");
  const rowCount = Math.max(0, Number((end - start + step - (step > 0n ? 1n : -1n)) / step));
  const fields = [field("id", LONG, false)];
  const load: Scan["load"] = (positions, limit) => {
    const length = Math.min(rowCount, limit);
    return {
      columns: positions.map(() => Array.from({ length }, (_, i) => start + BigInt(i) * step)),
      rowCount: length,
      partitionOfRow:
        slices > 1n ? () => Array.from({ length }, (_, row) => sliceOf(row, rowCount, Number(slices))) : undefined,
    };
  };
  const scan = scanOf(`range(${start}, ${end}, ${step})`, fields, sizeOfRows({ fields, rowCount }), load, state);
  return { ...scan, partitions: Number(slices) };
}

export function analyzeTableFunction(plan: PlanOf<"tableFunction">, analysis: Analysis): Relation {
  const { name, args } = plan;
  const isBuiltIn = name.toLowerCase() === "range" || findFunction(name)?.definition.kind === "generator";
  const udf = plan.udf ?? (isBuiltIn ? undefined : analysis.state.findTableUdf(name));
  if (udf) {
    const isLateral = literal(analysis.enclosing !== undefined, BOOLEAN);
    return analyzeTableFunction(
      { kind: "tableFunction", name: "inline", args: [{ kind: "udf", udf, args: [isLateral, ...args] }] },
      analysis,
    );
  }
  if (name.toLowerCase() === "range") return analyzeRange(plan, analysis);
  if (isBuiltIn) {
    return analyze({ kind: "project", input: { kind: "oneRow" }, columns: [{ kind: "call", name, args }] }, analysis);
  }
  if (/^(variant_explode(_outer)?|sql_keywords|collations)$/i.test(name)) {
    throw notSupported(`the table function ${name}`);
  }
  throw analysisError("UNRESOLVABLE_TABLE_VALUED_FUNCTION", `There is no table function named \`${name}\`.`);
}

export function analyzeTable({ name }: PlanOf<"table">, { commonTables, state }: Analysis): Relation {
  return (name.length === 1 ? commonTables.get(name[0].toLowerCase()) : undefined) ?? state.table(name);
}
