/** Tables of the catalog: folders under the warehouse, as on Spark. */
import { emptyScope, nameMatcher, resolve, type Analysis } from "../../analysis/context.ts";
import { coerce } from "../../analysis/expressions/casts.ts";
import { quotedPath, quotedType, unresolvedColumn } from "../../analysis/failures.ts";
import { scanOf } from "../../analysis/plans/scans.ts";
import { itemOf, projectItems } from "../../analysis/plans/select-list.ts";
import { canStore } from "../../casts/cast.ts";
import { analysisError, SparkError } from "../../errors.ts";
import { childPath, resolvePath } from "../../files/paths.ts";
import { openSource } from "../../formats/read.ts";
import { writeTable } from "../../formats/write.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { columnOf } from "../../resolved/nodes.ts";
import { inputsOf, type Attribute, type Relation, type Scan } from "../../resolved/relation.ts";
import { defaultOf } from "../../sql/types.ts";
import { asNullable, structType, type Field } from "../../types/data-type.ts";
import type { Table } from "../../values/value.ts";
import type { Name, StoredTable } from "../catalog.ts";
import { fitSizedText } from "./sized-text.ts";
import type { Workspace } from "../workspace.ts";

export function databasePath(database: string, workspace: Workspace): string {
  const folder = workspace.settings.get("spark.sql.warehouse.dir") ?? "";
  const warehouse = resolvePath(folder, workspace.environment.files.workingFolder());
  return database === "default" ? warehouse : childPath(warehouse, `${database}.db`);
}

/** The files are listed when the plan runs, so that a frame made before an insert sees its rows. */
export function scanStored({ name, fields, format, options, path }: StoredTable, workspace: Workspace): Relation {
  const { files } = workspace.environment;
  const semantics = workspace.settings.semantics();
  const load: Scan["load"] = (positions) => {
    if (!files.status(path)) return { columns: positions.map(() => []), rowCount: 0 };
    const opened = openSource({ format, options, paths: [path], schema: structType(fields) }, files, semantics);
    return opened.read(positions.map((i) => opened.fields.findIndex((each) => each.name === fields[i].name)));
  };
  return scanOf(`table ${name}`, fields, 1, load, workspace);
}

export function storedTable(name: Name, { catalog }: Workspace): StoredTable {
  const entry = catalog.get(name);
  if (entry.kind === "table") return entry;
  throw analysisError("EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE", `${quotedPath(name)} is a view, and this needs a table.`);
}

export function checkDistinctNames(fields: readonly { name: string }[]): void {
  const names = fields.map(({ name }) => name.toLowerCase());
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined)
    throw analysisError("COLUMN_ALREADY_EXISTS", `The column ${quotedPath([repeated])} appears twice.`);
}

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

/** The input with the table's columns and types. `names` says which of them each input column fills. */
function conformed(input: Relation, names: readonly string[], table: StoredTable, analysis: Analysis): Relation {
  const same = nameMatcher(analysis);
  const items = table.fields.map(({ name, type }, i) => {
    const column: Attribute | undefined = input.output[names.findIndex((each) => same(each, name))];
    if (!column) return itemOf(resolve(defaultValue(table.fields[i]), emptyScope(analysis)), name);
    if (canStore(column.type, type)) return itemOf(coerce(columnOf(column), type, analysis, "ansi"), name);
    throw analysisError(
      "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST",
      `The column ${quotedPath([name])} has the type ${quotedType({ type })}, and cannot take ${quotedType(column)}.`,
    );
  });
  return projectItems(input, items, analysis);
}

function rowsToStore(relation: Relation, workspace: Workspace): Table {
  try {
    return workspace.collect(relation);
  } catch (error) {
    if (!(error instanceof SparkError) || !/^(CAST_OVERFLOW|NUMERIC_VALUE_OUT)/.test(error.condition ?? ""))
      throw error;
    throw new SparkError(error.type, "CAST_OVERFLOW_IN_TABLE_INSERT", "A value is too large for its column's type.");
  }
}

function store(table: StoredTable, rows: Table, overwrite: boolean, workspace: Workspace): void {
  const mode = overwrite ? "overwrite" : "append";
  const fitted = fitSizedText(rows, table.fields);
  writeTable(
    () => fitted,
    rows.fields,
    { ...table, mode },
    workspace.environment.files,
    workspace.settings.semantics(),
  );
  workspace.cache.refresh();
}

export function insert(statement: StatementOf<"insert">, workspace: Workspace, analysis: Analysis): void {
  const { columns, overwrite, partition = [] } = statement;
  const table = storedTable(statement.name, workspace);
  const same = nameMatcher(analysis);
  const fixed = partition.map(([name]) => name);
  const open = table.fields.map(({ name }) => name).filter((name) => !fixed.some((each) => same(each, name)));
  const targets = (columns === "byName" ? [] : (columns ?? open)).map((name) =>
    table.fields.find((each) => same(each.name, name)),
  );
  const plan = {
    kind: "project",
    input: withDefaults(statement.plan, targets),
    columns: [{ kind: "star" }, ...partition.map(([, value]) => value)],
  } as const;
  const input = workspace.analyze(plan, analysis.parameters);
  const given = input.output.slice(0, input.output.length - fixed.length).map(({ name }) => name);
  const names = columns === "byName" ? given : (columns ?? open);
  const unknown = [...names, ...fixed].find((name) => !table.fields.some((each) => same(each.name, name)));
  if (unknown !== undefined) throw unresolvedColumn([unknown], workspace.relationOf(table).output);
  if (given.length !== names.length) {
    throw analysisError(
      `INSERT_COLUMN_ARITY_MISMATCH.${given.length < names.length ? "NOT_ENOUGH" : "TOO_MANY"}_DATA_COLUMNS`,
      `The insert fills ${names.length} columns of ${quotedPath(statement.name)}, and its data has ${given.length}.`,
    );
  }
  const rows = rowsToStore(conformed(input, [...names, ...fixed], table, analysis), workspace);
  // Overwriting a named partition leaves the others alone.
  const options = fixed.length > 0 ? { ...table.options, partitionOverwriteMode: "dynamic" } : table.options;
  store({ ...table, options }, rows, overwrite, workspace);
}

function partitionsLast(fields: readonly Field[], partitionBy: readonly string[]): Field[] {
  const partitions = partitionBy.map((name) => {
    const found = fields.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (found) return found;
    throw analysisError(
      "COLUMN_NOT_DEFINED_IN_TABLE",
      `The partition column ${quotedPath([name])} is not in the table.`,
    );
  });
  return [...asNullable(structType([...fields.filter((each) => !partitions.includes(each)), ...partitions])).fields];
}

function checkNotRead({ name }: { name: string }, relation: Relation): void {
  if (relation.kind === "scan" && relation.description === `table ${name}`)
    throw analysisError(
      "UNSUPPORTED_OVERWRITE.TABLE",
      `The table ${quotedPath([name])} cannot be replaced by a frame that reads it.`,
    );
  for (const input of inputsOf(relation)) checkNotRead({ name }, input);
}

export function alreadyExists(name: Name): SparkError {
  return analysisError("TABLE_OR_VIEW_ALREADY_EXISTS", `There is already a table or view ${quotedPath(name)}.`);
}

export function createTable(statement: StatementOf<"createTable">, workspace: Workspace, analysis: Analysis): void {
  const {
    catalog,
    environment: { files },
  } = workspace;
  const { plan, ifExists, partitionBy } = statement;
  const place = catalog.place(statement.name);
  const existing = catalog.at(place);
  if (existing && ifExists === "ignore") return;
  if (existing && ifExists === "error") throw alreadyExists(statement.name);
  const input = plan && workspace.analyze(plan, analysis.parameters);
  if (existing && input && ifExists === "overwrite") checkNotRead(existing, input);
  if (existing?.kind === "table" && ifExists === "append" && plan && input) {
    if (statement.format && statement.format.toLowerCase() !== existing.format.toLowerCase())
      throw analysisError(
        null,
        `The table is stored as ${existing.format}, and cannot take rows as ${statement.format}.`,
      );
    if (input.output.length !== existing.fields.length)
      throw analysisError(
        null,
        `The table has ${existing.fields.length} columns, and the data has ${input.output.length}.`,
      );
    return insert(
      { kind: "insert", name: [place.database, place.name], plan, overwrite: false, columns: "byName" },
      workspace,
      analysis,
    );
  }
  const written = Object.entries(statement.options);
  const location = written.find(([key]) => key.toLowerCase() === "path")?.[1];
  const options = Object.fromEntries(written.filter(([key]) => key.toLowerCase() !== "path"));
  const format = statement.format ?? workspace.settings.get("spark.sql.sources.default") ?? "";
  const path =
    location === undefined
      ? childPath(databasePath(place.database, workspace), place.name)
      : resolvePath(location, files.workingFolder());
  const declared = input?.output ?? statement.fields ?? workspace.read({ format, options, paths: [path] }).output;
  checkDistinctNames(declared);
  const fields = partitionsLast(
    declared.map(({ name, type, nullable, metadata }) => ({ name, type, nullable, metadata })),
    partitionBy,
  );
  const table: StoredTable = {
    kind: "table",
    ...place,
    fields,
    format,
    options,
    partitionBy,
    path,
    managed: location === undefined,
    comment: statement.comment,
    properties: statement.properties,
  };
  if (input) store(table, workspace.collect(input), true, workspace);
  else if (table.managed) store(table, { fields, columns: fields.map(() => []), rowCount: 0 }, true, workspace);
  catalog.put(table);
}

export function refuseRowChange({ command, name }: StatementOf<"changeRows">, workspace: Workspace): never {
  workspace.table(name);
  throw new SparkError(
    command === "DELETE" ? "AnalysisException" : "UnsupportedOperationException",
    "UNSUPPORTED_FEATURE.TABLE_OPERATION",
    `${quotedPath(name)} does not support ${command}, which needs a format such as Delta. Select the rows that you want, and write them anew.`,
  );
}

export function renameTable({ name, to }: StatementOf<"renameTable">, workspace: Workspace, analysis: Analysis): void {
  const { catalog } = workspace;
  const entry = catalog.get(name);
  const place = { database: entry.database, name: catalog.place(to).name };
  if (catalog.at(place)) throw alreadyExists(to);
  if (entry.kind === "view" || !entry.managed) catalog.put({ ...entry, ...place });
  else {
    const copy = { ...entry, kind: "createTable", ifExists: "error", plan: { kind: "table", name } } as const;
    createTable({ ...copy, name: [entry.database ?? catalog.current, place.name] }, workspace, analysis);
    workspace.environment.files.remove(entry.path);
  }
  catalog.remove(entry);
}
