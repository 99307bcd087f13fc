import { columnOfFrame } from "../analysis/expressions/frame-columns.ts";
import { SparkError } from "../errors.ts";
import { partitionCount } from "../execution/partitions.ts";
import { dealingStart } from "../execution/repartition.ts";
import { toWireTable } from "../execution/udf.ts";
import { functionEntries } from "../functions/table.ts";
import { above, projection } from "../resolved/nodes.ts";
import { parseDataType, parseExpression, parseName, parseType } from "../sql/parse.ts";
import type { Table } from "../values/value.ts";
import { GLOBAL_VIEWS, isTemporary, type Entry } from "./catalog.ts";
import type { Environment } from "./environment.ts";
import { summarize, type PlanSummary } from "./plan-summary.ts";
import { describeExpression } from "./printing/describe-expression.ts";
import { explain } from "./printing/explain.ts";
import { schemaTree } from "./printing/schema-tree.ts";
import { showTable } from "./printing/show.ts";
import type { FrameId, Reply, Request, Requests, TableSummary } from "./requests.ts";
import { checkModifiable } from "./settings.ts";
import { entriesIn } from "./statements/listings.ts";
import { runSql, runStatement } from "./statements/run-statement.ts";
import { traceFrame, type FrameTrace } from "./tracing/trace-frame.ts";
import { fieldsOf, Workspace } from "./workspace.ts";

type Handlers = { [Name in keyof Requests]: (request: Requests[Name][0], workspace: Workspace) => Requests[Name][1] };

function tableSummary(entry: Entry, workspace: Workspace): TableSummary {
  const { name, database } = entry;
  if (entry.kind === "table") {
    const type = entry.managed ? "MANAGED" : "EXTERNAL";
    return {
      name,
      database,
      type,
      comment: entry.comment,
      partitionBy: entry.partitionBy,
      cached: entry.cached ?? false,
    };
  }
  const cached = entry.cached || (entry.plan.kind === "frame" && workspace.cache.has(workspace.relationOf(entry)));
  return { name, database, type: isTemporary(entry) ? "TEMPORARY" : "VIEW", partitionBy: [], cached };
}

const handlers: Handlers = {
  analyze: ({ plan }, workspace) => workspace.keep(workspace.analyze(plan)),
  sql({ text, args = [] }, workspace) {
    const parameters = new Map(
      Object.entries(args).map(([key, value]) => [Array.isArray(args) ? Number(key) : key, value]),
    );
    return workspace.keep(runSql(text, workspace, parameters));
  },
  statement: ({ statement }, workspace) => workspace.keep(runStatement(statement, workspace)),
  schema: ({ frame }, workspace) => fieldsOf(workspace.frame(frame)),
  checkColumn({ frame, column }, workspace) {
    if (column !== "*" && !column.endsWith(".*")) columnOfFrame(frame, column, workspace.analysis());
    return null;
  },
  checkExpression({ text }) {
    parseExpression(text);
    return null;
  },
  describeExpression: ({ expression }, workspace) => describeExpression(expression, workspace),
  collect: ({ frame }, workspace) => toWireTable(workspace.collect(workspace.frame(frame))),
  collectByPartition({ frame }, workspace) {
    const table = workspace.collect(workspace.frame(frame));
    return { ...toWireTable(table), partitionOfRow: table.partitionOfRow?.() ?? null };
  },
  count: ({ frame }, workspace) => workspace.collect(projection(workspace.frame(frame), [])).rowCount,
  show({ frame, ...options }, workspace) {
    // One row more tells whether any are left out.
    const count = Math.max(0, options.rows) + 1;
    const table = workspace.collect({ kind: "limit", ...above(workspace.frame(frame)), offset: 0, count });
    return showTable(table, options, workspace.settings.semantics());
  },
  schemaTree: ({ fields, depth }) => schemaTree(fields, depth),
  explain: ({ frame }, workspace) => explain(workspace.frame(frame), workspace.cache),
  cache({ frame, cached }, workspace) {
    if (typeof cached === "boolean") workspace.cache.set(workspace.frame(frame), cached);
    return workspace.cache.has(workspace.frame(frame));
  },
  partitionCount: ({ frame }, workspace) => partitionCount(workspace.frame(frame)),
  dealingStarts: ({ sources, targets }) =>
    Array.from({ length: sources }, (_, source) => dealingStart(source, targets)),
  parseType: ({ text, alone }) => (alone ? parseDataType(text) : parseType(text)),
  parseName: ({ text }) => parseName(text),
  registerUdf({ udf, table }, { udfs, tableUdfs }) {
    const registered = table ? tableUdfs : udfs;
    registered.set(udf.name.toLowerCase(), udf);
    return null;
  },
  listFunctions: (_, { udfs, tableUdfs }) => [
    ...functionEntries.map(({ name, definition }) => ({ name, doc: definition.doc })),
    ...[...udfs.keys(), ...tableUdfs.keys()].map((name) => ({ name, doc: "N/A." })),
  ],
  enterSession({ session }, workspace) {
    workspace.enter(session);
    return null;
  },
  getSetting: ({ key }, { settings }) => settings.get(key) ?? null,
  setSetting({ key, value, running }, { settings }) {
    if (running) checkModifiable(key);
    settings.set(key, value);
    return null;
  },
  settings: (_, { settings }) => settings.explicit(),
  findTable({ name }, workspace) {
    const entry = workspace.catalog.find(parseName(name));
    return entry ? tableSummary(entry, workspace) : null;
  },
  listTables: ({ database }, workspace) =>
    entriesIn(database ? parseName(database) : undefined, workspace).map((entry) => ({
      ...tableSummary(entry, workspace),
      name: entry.name.toLowerCase(),
    })),
  databases: (_, { catalog }) => ({ current: catalog.current, all: catalog.databases() }),
  dropTempView: ({ name, global }, { catalog }) => catalog.remove({ database: global ? GLOBAL_VIEWS : null, name }),
  stop(_, workspace) {
    workspace.restart();
    return null;
  },
};

/** One program's Spark: what every language front end talks to. */
export class Session {
  readonly #workspace: Workspace;

  constructor(environment: Environment) {
    this.#workspace = new Workspace(environment);
  }

  /** Throws a `SparkError` where Spark would fail. */
  ask<Name extends keyof Requests>(name: Name, request: Requests[Name][0]): Requests[Name][1] {
    return handlers[name](request, this.#workspace);
  }

  /** `ask` as plain data. Only a fault of ours is thrown. */
  handle({ kind, ...request }: Request): Reply {
    try {
      return { result: this.ask(kind, request) };
    } catch (error) {
      if (!(error instanceof SparkError)) throw error;
      return { error: { type: error.type, condition: error.condition, message: error.message } };
    }
  }

  table(frame: FrameId): Table {
    return this.#workspace.collect(this.#workspace.frame(frame));
  }

  /** The listener hears of each frame that is made from now on. */
  watch(listener: ((frame: FrameId) => void) | undefined): void {
    this.#workspace.onFrame = listener;
  }

  get watched(): boolean {
    return this.#workspace.onFrame !== undefined;
  }

  trace(frame: FrameId, steps: ReadonlySet<FrameId>): FrameTrace {
    return traceFrame(this.#workspace, frame, steps);
  }

  summary(frame: FrameId): PlanSummary {
    const relation = this.#workspace.frame(frame);
    return summarize(relation, this.#workspace.cache.has(relation));
  }
}
