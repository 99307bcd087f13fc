import type { Analysis, SessionAccess } from "../analysis/context.ts";
import { resolveExpression } from "../analysis/expressions/resolve-expression.ts";
import { quotedPath } from "../analysis/failures.ts";
import { analyzePlan } from "../analysis/plans/analyze-plan.ts";
import { qualified } from "../analysis/plans/columns.ts";
import { analysisError } from "../errors.ts";
import { Batch } from "../execution/batch.ts";
import { evaluate } from "../execution/evaluate.ts";
import { execute } from "../execution/execute.ts";
import { partitionCount } from "../execution/partitions.ts";
import type { Run } from "../execution/run.ts";
import { optimize } from "../optimization/optimize.ts";
import type { Udf } from "../plan/expression.ts";
import type { FileSource, Plan } from "../plan/plan.ts";
import type { SqlFunction } from "../plan/statement.ts";
import { FILE_NAME, isCheckpoint, type Relation } from "../resolved/relation.ts";
import type { Typed } from "../resolved/typed.ts";
import type { Field } from "../types/data-type.ts";
import type { Table, Value } from "../values/value.ts";
import { Cache } from "./cache.ts";
import {
  Catalog,
  CATALOG,
  isTemporary,
  tableNotFound,
  variableKey,
  type Entry,
  type Name,
  type OwnNames,
  type View,
} from "./catalog.ts";
import type { Environment } from "./environment.ts";
import { scanFiles, scanStoredTable } from "./file-scans.ts";
import { Settings } from "./settings.ts";

/** The formats that SQL takes for a database's name, as in ``csv.`path` ``. */
const FILE_FORMATS = /^(csv|json|parquet|text|orc|avro|delta|xml|binaryfile)$/i;

/** 2^32 over the golden ratio. Multiplying by it puts consecutive numbers far apart. */
const SEED_SPREAD = 0x9e3779b1;

export function fieldsOf({ output }: Relation): Field[] {
  return output.map(({ name, type, nullable, metadata }) => ({ name, type, nullable, metadata }));
}

const firstSettings = ({ now, timeZone, settings }: Environment): Settings => new Settings(now, timeZone, settings);

/** What `newSession` does not share. */
type OwnState = Pick<SessionState, "settings" | "udfs" | "tableUdfs"> & { readonly names: OwnNames };

/** A session's state, and the way from a plan to its rows. */
export class SessionState implements SessionAccess {
  readonly environment: Environment;
  catalog = new Catalog();
  settings: Settings;
  readonly cache = new Cache();
  udfs = new Map<string, Udf>();
  tableUdfs = new Map<string, Udf>();
  readonly #otherSessions = new Map<number, OwnState>();
  #session = 0;
  onFrame: ((frame: number) => void) | undefined;
  readonly #frames: Relation[] = [];
  /** The views whose definitions are being analysed, outermost first. */
  readonly #viewsInUse: View[] = [];
  readonly run: Run;
  #lastId = FILE_NAME;
  #seedsDrawn = 0;

  constructor(environment: Environment) {
    this.environment = environment;
    this.settings = firstSettings(environment);
    this.run = { udfHost: environment.udfHost, captured: new Map(), rounds: new Map(), execute, optimize };
  }

  /** Forgets names and settings, and keeps the frames. */
  restart(): void {
    this.settings = firstSettings(this.environment);
    this.catalog = new Catalog();
    this.udfs.clear();
    this.tableUdfs.clear();
    this.#otherSessions.clear();
  }

  /** Puts this session's names and settings aside, and takes up those of another, which may be new. */
  enter(session: number): void {
    if (session === this.#session) return;
    const { settings, udfs, tableUdfs, environment } = this;
    const next = this.#otherSessions.get(session);
    this.#otherSessions.set(this.#session, { settings, udfs, tableUdfs, names: this.catalog.exchange(next?.names) });
    this.settings = next?.settings ?? firstSettings(environment);
    this.udfs = next?.udfs ?? new Map();
    this.tableUdfs = next?.tableUdfs ?? new Map();
    this.#session = session;
  }

  analysis(parameters?: Analysis["parameters"]): Analysis {
    const entry = { plan: analyzePlan, expression: resolveExpression };
    return { state: this, semantics: this.settings.semantics(), commonTables: new Map(), parameters, entry };
  }

  analyze(plan: Plan, parameters?: Analysis["parameters"]): Relation {
    return analyzePlan(plan, this.analysis(parameters));
  }

  /** Makes a frame of the relation, and gives its id. */
  keep(relation: Relation): number {
    if (relation.frame !== undefined) return relation.frame;
    const kept = { ...relation, frame: this.#frames.length };
    this.environment.checkPlan?.(kept);
    if (isCheckpoint(kept)) this.cache.checkpoint(kept);
    const frame = this.#frames.push(kept) - 1;
    this.onFrame?.(frame);
    return frame;
  }

  frame(id: number): Relation {
    const relation = this.#frames.at(id);
    if (!relation) throw new Error(`There is no frame ${id}`);
    return relation;
  }

  table(name: Name): Relation {
    const entry = this.catalog.find(name, this.#viewsInUse.at(-1)?.surroundings);
    if (entry) {
      const { database } = entry;
      return qualified(this.relationOf(entry), database === null ? [entry.name] : [CATALOG, database, entry.name]);
    }
    if (name.length !== 2 || !FILE_FORMATS.test(name[0])) throw tableNotFound(name);
    return this.read({ format: name[0], paths: [name[1]], options: {} });
  }

  relationOf(entry: Entry): Relation {
    if (entry.kind === "table") return scanStoredTable(entry, this);
    if (this.#viewsInUse.includes(entry)) {
      throw analysisError("RECURSIVE_VIEW", `The view ${quotedPath([entry.name])} is defined in terms of itself.`);
    }
    if (isTemporary(entry) && this.#viewsInUse.some((outer) => !isTemporary(outer))) {
      throw analysisError(
        "INVALID_TEMP_OBJ_REFERENCE",
        `A permanent view cannot read the temporary view ${quotedPath([entry.name])}. Use CREATE TEMPORARY VIEW.`,
      );
    }
    this.#viewsInUse.push(entry);
    try {
      return analyzePlan(entry.plan, { ...this.analysis(entry.parameters), semantics: entry.semantics });
    } finally {
      this.#viewsInUse.pop();
    }
  }

  read(source: FileSource): Relation {
    return scanFiles(source, this);
  }

  findUdf(name: string): Udf | undefined {
    return this.udfs.get(name.toLowerCase());
  }

  findTableUdf(name: string): Udf | undefined {
    return this.tableUdfs.get(name.toLowerCase());
  }

  findSqlFunction(name: string): { name: string; definition: SqlFunction } | undefined {
    const { catalog } = this;
    const isOwn = catalog.temporary.functions.has(name.toLowerCase());
    if (!isOwn && catalog.functions.size === 0) return undefined;
    const key = isOwn ? name.toLowerCase() : catalog.fullName(name.split("."));
    const definition = (isOwn ? catalog.temporary.functions : catalog.functions).get(key);
    return definition && { name: key, definition };
  }

  findVariable(parts: Name): Typed | undefined {
    const [key, name] = [variableKey(parts), parts.at(-1)];
    const value = this.catalog.temporary.variables.get(key);
    return (
      value && { ...value, name, selectName: name, label: `variablereference(system.session.${key}=${value.label})` }
    );
  }

  currentDatabase(): string {
    return this.catalog.current;
  }

  newId(): number {
    return ++this.#lastId;
  }

  newSeed(): number {
    return Math.imul(this.environment.seed + ++this.#seedsDrawn, SEED_SPREAD) >>> 1;
  }

  fold(node: Typed): Value {
    return node.kind === "constant" ? node.value : evaluate(node, new Batch(1), this.run)[0];
  }

  collect(relation: Relation): Table {
    return this.#compute(this.cache.substitute(relation, (part) => this.#compute(part)));
  }

  #compute(relation: Relation): Table {
    const batch = execute(optimize(relation), this.run);
    const table = { fields: fieldsOf(relation), columns: batch.columns(relation.output), rowCount: batch.rowCount };
    const { partitionOfRow } = batch;
    return partitionOfRow && partitionCount(relation) > 1 ? { ...table, partitionOfRow } : table;
  }
}
