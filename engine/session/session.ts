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
import { fieldsOf, SessionState } from "./session-state.ts";

type Handlers = { [Name in keyof Requests]: (request: Requests[Name][0], state: SessionState) => Requests[Name][1] };

function tableSummary(entry: Entry, state: SessionState): TableSummary {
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
  const cached = entry.cached || (entry.plan.kind === "frame" && state.cache.has(state.relationOf(entry)));
  return { name, database, type: isTemporary(entry) ? "TEMPORARY" : "VIEW", partitionBy: [], cached };
}

const handlers: Handlers = {
  analyze: ({ plan }, state) => state.keep(state.analyze(plan)),
  sql({ text, args = [] }, state) {
    const parameters = new Map(
      Object.entries(args).map(([key, value]) => [Array.isArray(args) ? Number(key) : key, value]),
    );
    return state.keep(runSql(text, state, parameters));
  },
  statement: ({ statement }, state) => state.keep(runStatement(statement, state)),
  schema: ({ frame }, state) => fieldsOf(state.frame(frame)),
  checkColumn({ frame, column }, state) {
    if (column !== "*" && !column.endsWith(".*")) columnOfFrame(frame, column, state.analysis());
    return null;
  },
  checkExpression({ text }) {
    parseExpression(text);
    return null;
  },
  describeExpression: ({ expression }, state) => describeExpression(expression, state),
  collect: ({ frame }, state) => toWireTable(state.collect(state.frame(frame))),
  collectByPartition({ frame }, state) {
    const table = state.collect(state.frame(frame));
    return { ...toWireTable(table), partitionOfRow: table.partitionOfRow?.() ?? null };
  },
  count: ({ frame }, state) => state.collect(projection(state.frame(frame), [])).rowCount,
  show({ frame, ...options }, state) {
    // One row more tells whether any are left out.
    const count = Math.max(0, options.rows) + 1;
    const table = state.collect({ kind: "limit", ...above(state.frame(frame)), offset: 0, count });
    return showTable(table, options, state.settings.semantics());
  },
  schemaTree: ({ fields, depth }) => schemaTree(fields, depth),
  explain: ({ frame }, state) => explain(state.frame(frame), state.cache),
  cache({ frame, cached }, state) {
    if (typeof cached === "boolean") state.cache.set(state.frame(frame), cached);
    return state.cache.has(state.frame(frame));
  },
  partitionCount: ({ frame }, state) => partitionCount(state.frame(frame)),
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
  enterSession({ session }, state) {
    state.enter(session);
    return null;
  },
  getSetting: ({ key }, { settings }) => settings.get(key) ?? null,
  setSetting({ key, value, running }, { settings }) {
    if (running) checkModifiable(key);
    settings.set(key, value);
    return null;
  },
  settings: (_, { settings }) => settings.explicit(),
  findTable({ name }, state) {
    const entry = state.catalog.find(parseName(name));
    return entry ? tableSummary(entry, state) : null;
  },
  listTables: ({ database }, state) =>
    entriesIn(database ? parseName(database) : undefined, state).map((entry) => ({
      ...tableSummary(entry, state),
      name: entry.name.toLowerCase(),
    })),
  databases: (_, { catalog }) => ({ current: catalog.current, all: catalog.databases() }),
  dropTempView: ({ name, global }, { catalog }) => catalog.remove({ database: global ? GLOBAL_VIEWS : null, name }),
  stop(_, state) {
    state.restart();
    return null;
  },
};

/** One program's Spark: what every language front end talks to. */
export class Session {
  readonly #state: SessionState;

  constructor(environment: Environment) {
    this.#state = new SessionState(environment);
  }

  /** Throws a `SparkError` where Spark would fail. */
  ask<Name extends keyof Requests>(name: Name, request: Requests[Name][0]): Requests[Name][1] {
    return handlers[name](request, this.#state);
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
    return this.#state.collect(this.#state.frame(frame));
  }

  /** The listener hears of each frame that is made from now on. */
  watch(listener: ((frame: FrameId) => void) | undefined): void {
    this.#state.onFrame = listener;
  }

  get watched(): boolean {
    return this.#state.onFrame !== undefined;
  }

  trace(frame: FrameId, steps: ReadonlySet<FrameId>): FrameTrace {
    return traceFrame(this.#state, frame, steps);
  }

  summary(frame: FrameId): PlanSummary {
    const relation = this.#state.frame(frame);
    return summarize(relation, this.#state.cache.has(relation));
  }
}
