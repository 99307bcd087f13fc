import { sizeOf } from "../execution/join-strategy.ts";
import { partitionCount } from "../execution/partitions.ts";
import { projection } from "../resolved/nodes.ts";
import {
  exposed,
  expressionsOf,
  FILE_NAME,
  idsOf,
  inputsOf,
  mapInputs,
  type ColumnId,
  type Relation,
  type Scan,
} from "../resolved/relation.ts";
import { referencesOf, stepsOf } from "../resolved/traversal.ts";
import type { Table } from "../values/value.ts";

/** Looks through the steps that only give a frame another name, as Spark does when it matches a cached plan. */
function underlying(relation: Relation): Relation {
  if (relation.kind !== "project") return relation;
  const { output } = relation.input;
  const same = output.length === relation.output.length && output.every(({ id }, i) => id === relation.output[i].id);
  return same ? underlying(relation.input) : relation;
}

function idsBelow(relation: Relation): Set<ColumnId> {
  return inputsOf(relation).reduce((ids, input) => ids.union(idsBelow(input)), idsOf(exposed(relation)));
}

function droppedIds(relation: Relation): Set<ColumnId> {
  return idsBelow(relation)
    .add(FILE_NAME)
    .difference(idsOf(exposed(relation)));
}

/**
 * The frames that a program cached or checkpointed. Each is computed once and whole, so even an unused column of it can
 * fail.
 */
export class Cache {
  readonly #tables = new Map<Relation, Table | undefined>();
  /** These keep their rows whatever is written or uncached later. */
  readonly #checkpoints = new Map<Relation, Table | undefined>();

  has(relation: Relation): boolean {
    return this.#tables.has(underlying(relation));
  }

  set(relation: Relation, cached: boolean): void {
    if (!cached) this.#tables.delete(underlying(relation));
    else if (!this.has(relation)) this.#tables.set(underlying(relation), undefined);
  }

  checkpoint(relation: Relation): void {
    this.#checkpoints.set(relation, undefined);
  }

  clear(): void {
    this.#tables.clear();
  }

  /** After a write to this path: the frames that read it stay cached, and are computed again. */
  refresh(path: string): void {
    const isChanged = (read: string): boolean => read === path || read.startsWith(`${path}/`);
    for (const relation of this.#tables.keys()) {
      for (const step of stepsOf(relation)) {
        if (step.kind !== "scan" || !step.files?.paths.some(isChanged)) continue;
        step.files.refresh?.();
        this.#tables.set(relation, undefined);
      }
    }
  }

  /** The plan, reading from the cache wherever it can. `compute` runs a plan as it stands. */
  substitute(root: Relation, compute: (relation: Relation) => Table): Relation {
    const withCachedInputs = (step: Relation, used: ReadonlySet<ColumnId>): Relation => {
      const all = used.union(referencesOf(expressionsOf(step)));
      return mapInputs(step, (input) => visit(input, all));
    };
    const visit = (step: Relation, used: ReadonlySet<ColumnId>): Relation => {
      const columns = exposed(step);
      const tables = this.#checkpoints.has(step) ? this.#checkpoints : this.#tables;
      // A filter or a sort may reach for a column that the cached frame dropped.
      if (!tables.has(step) || !used.isDisjointFrom(droppedIds(step))) return withCachedInputs(step, used);
      const load: Scan["load"] = (positions) => {
        const table = tables.get(step) ?? compute(projection(withCachedInputs(step, new Set()), columns));
        tables.set(step, table);
        return { ...table, columns: positions.map((i) => table.columns[i]) };
      };
      const scan: Scan = {
        kind: "scan",
        description: "cache",
        size: sizeOf(step),
        partitions: partitionCount(step),
        columns,
        output: columns,
        load,
      };
      return { kind: "project", input: scan, output: step.output, hidden: step.hidden, computed: [] };
    };
    return this.#tables.size + this.#checkpoints.size === 0 ? root : visit(root, new Set());
  }
}
