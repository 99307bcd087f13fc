import { analyze, emptyScope, nameMatcher, resolve, type Analysis } from "../../analysis/context.ts";
import { coerce } from "../../analysis/expressions/casts.ts";
import { quotedPath, quotedType, unresolvedColumn } from "../../analysis/failures.ts";
import { orderedForCast, type Matching } from "../../analysis/plans/fields-by-name.ts";
import { itemOf, projectItems } from "../../analysis/plans/select-list.ts";
import { canStore } from "../../casts/cast.ts";
import { analysisError, SparkError } from "../../errors.ts";
import { FormatOptions } from "../../formats/options.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import { defaultOf } from "../../types/column-metadata.ts";
import type { Field } from "../../types/data-type.ts";
import type { Table } from "../../values/value.ts";
import { partitionFields, type StoredTable } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";
import { checkDistinctNames } from "./column-names.ts";
import { fitSizedText } from "./sized-text.ts";
import { checkNotRead, partitionFolder, removeRows, storeRows } from "./storage.ts";

type Insert = StatementOf<"insert">;

function defaultValue(column: Field): Expression {
  return { kind: "cast", child: { kind: "sql", text: defaultOf(column) ?? "NULL" }, type: column.type };
}

/** In `VALUES`, the word DEFAULT stands for the default of the column that it fills. */
function withDefaults(plan: Plan, targets: readonly (Field | undefined)[]): Plan {
  if (plan.kind !== "values") return plan;
  const filled = (cell: Expression, i: number): Expression =>
    targets[i] && cell.kind === "name" && /^default$/i.test(cell.parts.join(".")) ? defaultValue(targets[i]) : cell;
  return { ...plan, rows: plan.rows.map((row) => row.map(filled)) };
}

const STRUCTS_BY_NAME: Matching = {
  inMaps: true,
  onMissing(name) {
    throw analysisError(
      "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_FIND_DATA",
      `A struct of the table has the field ${quotedPath([name])}, and the data lacks it.`,
    );
  },
  onExtra(name) {
    throw analysisError(
      "INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_STRUCT_FIELDS",
      `A struct of the data has the field ${quotedPath([name])}, and the table lacks it.`,
    );
  },
};

/** The input with the table's columns and types. `names` says which of them each input column fills. */
function conformed(
  input: Relation,
  names: readonly string[],
  table: StoredTable,
  byName: boolean,
  analysis: Analysis,
): Relation {
  const same = nameMatcher(analysis);
  const items = table.fields.map((target) => {
    const { name, type } = target;
    const position = names.findIndex((each) => same(each, name));
    if (position < 0) return itemOf(resolve(defaultValue(target), emptyScope(analysis)), name);
    const given = columnOf(input.output[position]);
    const column = byName ? orderedForCast(given, type, STRUCTS_BY_NAME, analysis) : given;
    if (canStore(column.type, type)) return itemOf(coerce(column, type, analysis, "ansi"), name);
    throw analysisError(
      "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST",
      `The column ${quotedPath([name])} has the type ${quotedType({ type })}, and cannot take ${quotedType(column)}.`,
    );
  });
  return projectItems(input, items, analysis);
}

/** In an insert, Spark has a condition of its own for a cast that overflows. */
function rowsToStore(relation: Relation, state: SessionState): Table {
  try {
    return state.collect(relation);
  } catch (error) {
    if (!(error instanceof SparkError) || !/^(CAST_OVERFLOW|NUMERIC_VALUE_OUT)/.test(error.condition ?? "")) {
      throw error;
    }
    throw new SparkError(error.type, "CAST_OVERFLOW_IN_TABLE_INSERT", "A value is too large for its column's type.");
  }
}

/** The values that `PARTITION (...)` gives, in the order of the table's partition columns. */
function fixedValues({ name, partition = [] }: Insert, table: StoredTable, analysis: Analysis): Expression[] {
  const same = nameMatcher(analysis);
  const stray = partition.find(([column]) => !table.partitionBy.some((key) => same(key, column)));
  if (stray) {
    throw analysisError(
      "PARTITIONS_NOT_FOUND",
      `${quotedPath(name)} has no partition column ${quotedPath([stray[0]])}.`,
    );
  }
  checkDistinctNames(partition.map(([column]) => column));
  return table.partitionBy.slice(0, partition.length).map((key) => {
    const given = partition.find(([column]) => same(key, column));
    if (given) return given[1];
    throw analysisError(null, `The partition column ${quotedPath([key])} needs a value, since a later one has one.`);
  });
}

/** The statement's rows, with the table's columns. `fixed` fills the first partition columns. */
function relationToInsert(
  { name, columns, plan }: Insert,
  table: StoredTable,
  fixed: readonly Expression[],
  state: SessionState,
  analysis: Analysis,
): Relation {
  const fieldNamed = (column: string) => table.fields.find((each) => nameMatcher(analysis)(each.name, column));
  const fixedNames = partitionFields(table)
    .slice(0, fixed.length)
    .map((key) => key.name);
  const openNames = table.fields.map((each) => each.name).filter((each) => !fixedNames.includes(each));
  const listed = columns === "byName" ? undefined : (columns ?? openNames);
  const rows = withDefaults(plan, listed?.map(fieldNamed) ?? []);
  const input = analyze({ kind: "project", input: rows, columns: [{ kind: "star" }, ...fixed] }, analysis);
  const given = input.output.slice(0, input.output.length - fixed.length).map((column) => column.name);
  const names = listed ?? given;
  checkDistinctNames(names);
  const unknown = names.find((column) => !fieldNamed(column));
  if (unknown !== undefined) throw unresolvedColumn([unknown], state.relationOf(table).output);
  if (given.length !== names.length) {
    throw analysisError(
      `INSERT_COLUMN_ARITY_MISMATCH.${given.length < names.length ? "NOT_ENOUGH" : "TOO_MANY"}_DATA_COLUMNS`,
      `The insert fills ${names.length} columns of ${quotedPath(name)}, and its data has ${given.length}.`,
    );
  }
  return conformed(input, [...names, ...fixedNames], table, columns === "byName", analysis);
}

/** Whether an overwrite replaces only the partitions that it has rows for. */
function overwritesDynamically(table: StoredTable, fixedCount: number, { semantics }: Analysis): boolean {
  const options = new FormatOptions(table.options, semantics);
  const mode = options.textOrSetting("partitionOverwriteMode", "spark.sql.sources.partitionOverwriteMode");
  return fixedCount < table.partitionBy.length && mode?.toLowerCase() === "dynamic";
}

export function insert(statement: Insert, state: SessionState, analysis: Analysis): void {
  const table = state.catalog.table(statement.name);
  const fixed = fixedValues(statement, table, analysis);
  const relation = relationToInsert(statement, table, fixed, state, analysis);
  if (!statement.overwrite || overwritesDynamically(table, fixed.length, analysis)) {
    return storeRows(table, rowsToStore(relation, state), statement.overwrite ? "overwrite" : "append", state);
  }
  checkNotRead(table, relation);
  // The old rows go only when the new ones are known to fit.
  const rows = fitSizedText(rowsToStore(relation, state), table.fields);
  removeRows(table, state, partitionFolder(table, fixed, analysis));
  storeRows(table, rows, "append", state);
}
