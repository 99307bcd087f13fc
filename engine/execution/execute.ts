import { FILE_NAME, type ColumnId, type Relation, type RelationOf, type Scan } from "../resolved/relation.ts";
import type { Vector } from "../values/value.ts";
import { executeAggregate } from "./aggregate.ts";
import { Batch, repeat, rowRange } from "./batch.ts";
import { executeDistinct } from "./distinct.ts";
import { evaluateValues, keepWhere } from "./evaluate.ts";
import { executeGenerate } from "./generate.ts";
import { executeJoin } from "./join.ts";
import { executeMapGroups } from "./map-groups.ts";
import { seesPartitions } from "./partitions.ts";
import { executeRecursion } from "./recursion.ts";
import { executeHint } from "./repartition.ts";
import type { Run } from "./run.ts";
import { executeSample } from "./sample.ts";
import { executeSetOperation } from "./set-operation.ts";
import { firstSorted, rowsInOrderOf, sortRows } from "./sort.ts";
import { executeWindow } from "./window.ts";

function executeScan({ output, columns, load, limit = Infinity }: Scan): Batch {
  const positions = output.map(({ id }) => columns.findIndex((column) => column.id === id));
  const loaded = load(positions, limit);
  const fileNames = (id: ColumnId): Vector => {
    if (id !== FILE_NAME) throw new Error(`Column ${id} was not read`);
    return loaded.fileOfRow?.() ?? repeat("", loaded.rowCount);
  };
  return new Batch(loaded.rowCount, fileNames, loaded.partitionOfRow).withColumns(output, loaded.columns);
}

function executeSort({ keys, limit = Infinity }: RelationOf<"sort">, input: Batch, run: Run): Batch {
  const vectors = evaluateValues(keys, input, run);
  if (limit < input.rowCount) return input.take(firstSorted(vectors, keys, limit));
  const sorted = input.take(sortRows(vectors, keys, input.rowCount));
  // Only `sortWithinPartitions` sees partitions, and its rows stay in theirs.
  const partitions = sorted.partitionOfRow?.();
  return partitions ? sorted.take(rowsInOrderOf(partitions)) : sorted;
}

function executeStep(step: Extract<Relation, { input: Relation }>, input: Batch, run: Run): Batch {
  switch (step.kind) {
    case "project": {
      const attributes = step.computed.map(({ attribute }) => attribute);
      return input.withColumns(attributes, evaluateValues(step.computed, input, run));
    }
    case "filter":
      return keepWhere(step.conditions, input, run);
    case "sort":
      return executeSort(step, input, run);
    case "limit": {
      // A negative offset counts from the end.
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
