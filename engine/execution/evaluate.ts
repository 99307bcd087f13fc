import { caster } from "../casts/cast.ts";
import { isValueError } from "../errors.ts";
import type { Columnar, Scalar } from "../functions/definition.ts";
import { fingerprint } from "../resolved/fingerprint.ts";
import type { Attribute } from "../resolved/relation.ts";
import { callsUdf, childrenOf, isDeterministic, isFoldable } from "../resolved/traversal.ts";
import type { Typed, TypedOf } from "../resolved/typed.ts";
import type { Value, Vector } from "../values/value.ts";
import { Batch, repeat, rowRange, type Evaluator } from "./batch.ts";
import { applyKernel, argumentReader, stopsAtNull } from "./kernels.ts";
import { operandsOf } from "./membership.ts";
import { partitionsOf, perPartition } from "./partitions.ts";
import type { Run } from "./run.ts";
import { subqueryEvaluator } from "./subquery.ts";
import { callUdf } from "./udf.ts";

/** The UDF calls that were run ahead, by their fingerprint. Their ids are negative, to clash with no column. */
type Hoisted = Map<string, Attribute["id"]>;

function scalarEvaluator(node: TypedOf<"call">, definition: Scalar, args: readonly Evaluator[]): Evaluator {
  const { params } = definition;
  const order = definition.lastFirst ? [...args.keys()].reverse() : [...args.keys()];
  let kernel: ReturnType<Scalar["kernel"]> | undefined;
  const kernelsIn = perPartition((partition) => definition.kernel({ ...node.site, partition }));
  const evaluate: Evaluator = (batch) => {
    // A kernel may refuse a constant argument, which Spark only notices on the first row.
    if (batch.rowCount === 0) return [];
    const vectors: Vector[] = [];
    try {
      for (const i of order) vectors[i] = args[i](batch);
    } catch (error) {
      // Spark stops at a row's first null argument, so a later one cannot fail there.
      const earlier = vectors.filter((_, i) => stopsAtNull(params, i));
      const rows = rowRange(0, batch.rowCount).filter((row) => earlier.every((vector) => vector[row] !== null));
      if (!isValueError(error) || rows.length === batch.rowCount) throw error;
      const results = new Array<Value>(batch.rowCount).fill(null);
      evaluate(batch.take(rows)).forEach((value, i) => (results[rows[i]] = value));
      return results;
    }
    if (definition.deterministic === false && batch.partitionOfRow) {
      const kernelOf = kernelsIn(batch);
      const read = argumentReader(params, vectors);
      return rowRange(0, batch.rowCount).map((row) => {
        const values = read(row);
        return values ? kernelOf(row)(...values) : null;
      });
    }
    kernel ??= definition.kernel(node.site);
    return applyKernel(kernel, params, vectors, batch.rowCount);
  };
  return evaluate;
}

function columnarEvaluator(node: TypedOf<"call">, definition: Columnar, args: readonly Evaluator[]): Evaluator {
  const kernel = definition.kernel(node.site);
  return (batch) =>
    kernel({
      rowCount: batch.rowCount,
      values: (index, rows) => args[index](rows ? batch.take(rows) : batch),
      apply(index, rows, vectors) {
        const lambda = node.args[index];
        return args[index](batch.take(rows).with(lambda.kind === "lambda" ? lambda.parameters : [], vectors));
      },
    });
}

/** Spark works out a constant before it reads a row, so it can fail without one. In a branch it waits its turn. */
function compile(node: Typed, run: Run, hoisted: Hoisted, inBranch = false): Evaluator {
  if (!isFoldable(node)) return compileStep(node, run, hoisted, inBranch);
  const evaluate = compileStep(node, run, hoisted, true);
  let folded = inBranch ? undefined : evaluate(new Batch(1));
  return ({ rowCount }) => {
    if (rowCount === 0) return [];
    folded ??= evaluate(new Batch(1));
    return repeat(folded[0], rowCount);
  };
}

/** These evaluate their first argument on every row, and the others only where needed. */
const BRANCHING = new Set(["when", "if", "coalesce", "nanvl"]);

function compileStep(node: Typed, run: Run, hoisted: Hoisted, inBranch: boolean): Evaluator {
  const ahead = node.kind === "udf" ? hoisted.get(fingerprint(node)) : undefined;
  if (ahead !== undefined) return (batch) => batch.column(ahead);
  const branches = node.kind === "call" && BRANCHING.has(node.function);
  const args = operandsOf(node).map((arg, i) => compile(arg, run, hoisted, inBranch || (branches && i > 0)));
  switch (node.kind) {
    case "constant":
      return (batch) => repeat(node.value, batch.rowCount);
    case "column":
      return (batch) => batch.column(node.attribute.id);
    case "captured":
      return (batch) => repeat(run.captured.get(node.slot) ?? null, batch.rowCount);
    case "lambda":
      return args[0];
    case "cast": {
      const cast = caster(node.args[0].type, node.type, node.mode, node.semantics);
      return (batch) => args[0](batch).map((value) => cast(value));
    }
    case "call":
      return node.definition.kind === "scalar"
        ? scalarEvaluator(node, node.definition, args)
        : columnarEvaluator(node, node.definition, args);
    case "udf": {
      const call: Evaluator = (batch) => {
        const vectors = args.map((arg) => arg(batch));
        return callUdf(node, vectors, batch.rowCount, run);
      };
      // A pandas UDF can tell which rows come together, and they never cross a partition.
      return node.udf.pandas ? (batch) => partitionsOf(batch).flatMap(call) : call;
    }
    case "subquery": {
      const captures = node.captures.map(({ value }) => compile(value, run, hoisted));
      return subqueryEvaluator(node, args, captures, run);
    }
    default:
      throw new Error(`Analysis left ${node.label} inside an expression`);
  }
}

/** As on Spark, UDFs run first and on every row: `when` does not shield them. */
function runUdfs(nodes: readonly Typed[], input: Batch, run: Run): { batch: Batch; hoisted: Hoisted } {
  const hoisted: Hoisted = new Map();
  let batch = input;
  const hoist = (node: Typed): void => {
    childrenOf(node).forEach(hoist);
    if (node.kind !== "udf" || hoisted.has(fingerprint(node))) return;
    const id = -1 - hoisted.size;
    batch = batch.with([id], [compile(node, run, hoisted)(batch)]);
    hoisted.set(fingerprint(node), id);
  };
  nodes.forEach(hoist);
  return { batch, hoisted };
}

export function evaluateAll(nodes: readonly Typed[], input: Batch, run: Run): Vector[] {
  const { batch, hoisted } = runUdfs(nodes, input, run);
  return nodes.map((node) => compile(node, run, hoisted)(batch));
}

/** The same for what holds its expression as `value`: bindings, sort keys and captures. */
export function evaluateValues(holders: readonly { readonly value: Typed }[], input: Batch, run: Run): Vector[] {
  const nodes = holders.map(({ value }) => value);
  return evaluateAll(nodes, input, run);
}

export function evaluate(node: Typed, batch: Batch, run: Run): Vector {
  return evaluateAll([node], batch, run)[0];
}

function trueRows(flags: Vector): number[] {
  const rows: number[] = [];
  for (let row = 0; row < flags.length; row++) if (flags[row] === true) rows.push(row);
  return rows;
}

/** The rows on which the condition is true. */
export function rowsWhere(condition: Typed, batch: Batch, run: Run): number[] {
  return trueRows(evaluate(condition, batch, run));
}

function keepInTurn(conditions: readonly Typed[], input: Batch, run: Run): Batch {
  const { batch, hoisted } = runUdfs(conditions, input, run);
  return conditions.reduce((kept, condition) => kept.take(trueRows(compile(condition, run, hoisted)(kept))), batch);
}

/** Spark tests the plain conditions before it runs any UDF, so they shield a UDF wherever they stand, and no UDF does. */
export function keepWhere(conditions: readonly Typed[], input: Batch, run: Run): Batch {
  if (!conditions.some(callsUdf)) return keepInTurn(conditions, input, run);
  const plain = conditions.filter((condition) => isDeterministic(condition) && !callsUdf(condition));
  const others = conditions.filter((condition) => !plain.includes(condition));
  return keepInTurn(others, keepInTurn(plain, input, run), run);
}
