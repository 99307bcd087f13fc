import { FILE_NAME, type Relation, type RelationOf, type Scan } from "../resolved/relation.ts";
import { executeAggregate } from "./aggregate.ts";
import { Batch, repeat, rowRange } from "./batch.ts";
import { executeDistinct } from "./distinct.ts";
import { evaluateAll, rowsWhere } from "./evaluate.ts";
import { executeGenerate } from "./generate.ts";
import { executeJoin } from "./join.ts";
import { executeMapGroups } from "./map-groups.ts";
import { seesPartitions } from "./partitions.ts";
import { executeRecursion } from "./recursion.ts";
import { executeHint } from "./repartition.ts";
import type { Run } from "./run.ts";
import { executeSample } from "./sample.ts";
import { executeSetOperation } from "./set-operation.ts";
import { firstSorted, sortRows } from "./sort.ts";
import { executeWindow } from "./window.ts";

function executeScan({ output, columns, load, limit = Infinity }: Scan): Batch {
  const loaded = load(
    output.map(({ id }) => columns.findIndex((column) => column.id === id)),
    limit,
  );
  const files = new Batch(
    loaded.rowCount,
    (id) => {
      if (id !== FILE_NAME) throw new Error(`Column ${id} was not read`);
      return loaded.fileOfRow?.() ?? repeat("", loaded.rowCount);
    },
    loaded.partitionOfRow,
  );
  return files.with(
    output.map(({ id }) => id),
    loaded.columns,
  );
}

function executeSort({ keys, limit = Infinity }: RelationOf<"sort">, input: Batch, run: Run): Batch {
  const values = keys.map(({ value }) => value);
  const vectors = evaluateAll(values, input, run);
  if (limit < input.rowCount) return input.take(firstSorted(vectors, keys, limit));
  const sorted = input.take(sortRows(vectors, keys, input.rowCount));
  const partitions = sorted.partitionOfRow?.();
  return partitions ? sorted.take(rowRange(0, input.rowCount).sort((a, b) => partitions[a] - partitions[b])) : sorted;
}

function executeStep(step: Extract<Relation, { input: Relation }>, input: Batch, run: Run): Batch {
  switch (step.kind) {
    case "project":
      return input.with(
        step.computed.map(({ attribute }) => attribute.id),
        evaluateAll(
          step.computed.map(({ value }) => value),
          input,
          run,
        ),
      );
    case "filter":
      return step.conditions.reduce((batch, condition) => batch.take(rowsWhere(condition, batch, run)), input);
    case "sort":
      return executeSort(step, input, run);
    case "limit": {
      const start = step.offset < 0 ? Math.max(0, input.rowCount + step.offset) : step.offset;
      return input.take(rowRange(start, Math.min(input.rowCount, start + step.count)));
    }
    case "distinct":
      return executeDistinct(step, input);
    case "hint":
      return executeHint(step, input, run);
    case "sample":
      return executeSample(step, input);
    case "window":
      return executeWindow(step, input, run);
    case "generate":
      return executeGenerate(step, input, run);
    case "mapGroups":
      return executeMapGroups(step, input, run);
    case "aggregate":
      return executeAggregate(step, input, run);
  }
}

/** Runs an optimised plan. */
export function execute(relation: Relation, run: Run): Batch {
  switch (relation.kind) {
    case "scan":
      return executeScan(relation);
    case "join":
      return executeJoin(relation, run);
    case "setOperation":
      return executeSetOperation(relation, run);
    case "recursion":
      return executeRecursion(relation, run);
    case "previousRound": {
      const round = run.rounds.get(relation.slot);
      if (!round) throw new Error("A recursive reference ran outside its query");
      return Batch.of(relation.output, round.columns, round.rowCount);
    }
    default: {
      const input = execute(relation.input, run);
      return executeStep(relation, seesPartitions(relation) ? input : input.inOnePartition(), run);
    }
  }
}
