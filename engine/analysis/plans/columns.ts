import { canStore } from "../../casts/cast.ts";
import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { PlanOf } from "../../plan/plan.ts";
import { above, columnOf, constantOf, projection } from "../../resolved/nodes.ts";
import type { Attribute, ColumnId, Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import type { StructType } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, resolve, scopeOf, type Analysis } from "../context.ts";
import { coerce } from "../expressions/casts.ts";
import { unwrapped } from "../expressions/column-text.ts";
import { columnOfFrame } from "../expressions/frame-columns.ts";
import { findColumn, findName } from "../expressions/names.ts";
import { quotedType, unresolvedColumn } from "../failures.ts";
import { selectItems } from "./aggregation.ts";
import { orderedForCast } from "./fields-by-name.ts";
import { checkRowWise } from "./placement.ts";
import { generatedColumns, itemOf, projectItems, resolveList, type Item } from "./select-list.ts";

export function analyzeProject(input: Relation, columns: readonly Expression[], analysis: Analysis): Relation {
  const items = resolveList(columns, scopeOf(input, analysis)).map((value) => itemOf(value));
  return selectItems(input, items, analysis);
}

export function analyzeWithColumns(
  input: Relation,
  { names, columns }: PlanOf<"withColumns">,
  analysis: Analysis,
): Relation {
  const same = nameMatcher(analysis);
  const repeated = names.find((name, i) => names.slice(0, i).some((earlier) => same(earlier, name)));
  if (repeated !== undefined) {
    throw analysisError("COLUMN_ALREADY_EXISTS", `The column ${quoteName(repeated)} is given twice.`);
  }
  const aliases = columns.map((child, i): Expression => ({ kind: "alias", child, names: [names[i]] }));
  const added = resolveList(aliases, scopeOf(input, analysis)).map((value, i) => itemOf(value, names[i]));
  const kept = input.output.map(
    (column) => added.find(({ name }) => same(name, column.name)) ?? itemOf(columnOf(column)),
  );
  return selectItems(input, [...kept, ...added.filter((item) => !kept.includes(item))], analysis);
}

/** A renamed column is a new one, as on Spark: `df.old` no longer finds it. */
function renamed(input: Relation, names: readonly string[], always: boolean, analysis: Analysis): Relation {
  const items = input.output.map((column, i) => ({
    ...itemOf(columnOf(column), names[i]),
    aliased: always || names[i] !== column.name,
  }));
  return projectItems(input, items, analysis);
}

export function analyzeRename(input: Relation, { renames }: PlanOf<"rename">, analysis: Analysis): Relation {
  const same = nameMatcher(analysis);
  const names = input.output.map((column) =>
    renames.reduce((name, [from, to]) => (same(name, from) ? to : name), column.name),
  );
  return renamed(input, names, false, analysis);
}

export function analyzeColumnNames(input: Relation, names: readonly string[], analysis: Analysis): Relation {
  if (names.length === input.output.length) return renamed(input, names, true, analysis);
  throw analysisError(
    "ASSIGNMENT_ARITY_MISMATCH",
    `There are ${input.output.length} columns and ${names.length} names for them: ${names.join(", ")}.`,
  );
}

function droppedId(expression: Expression, input: Relation, analysis: Analysis): ColumnId | undefined {
  const written = unwrapped(expression);
  let column: Typed | undefined;
  if (written.kind === "frameColumn") column = columnOfFrame(written.frame, written.column, analysis);
  if (written.kind === "name") column = findName(written.parts, scopeOf(input, analysis));
  return column?.kind === "column" ? column.attribute.id : undefined;
}

export function analyzeDrop(input: Relation, { columns }: PlanOf<"drop">, analysis: Analysis): Relation {
  const tests = columns.map((column): ((attribute: Attribute) => boolean) => {
    if (typeof column === "string") return ({ name }) => nameMatcher(analysis)(name, column);
    const dropped = droppedId(column, input, analysis);
    return ({ id }) => id === dropped;
  });
  return projection(
    input,
    input.output.filter((attribute) => !tests.some((test) => test(attribute))),
  );
}

export function qualified(input: Relation, qualifier: readonly string[]): Relation {
  return {
    kind: "project",
    input,
    output: input.output.map((column) => ({ ...column, qualifier })),
    computed: [],
    sealed: true,
  };
}

export function analyzeConform(input: Relation, schema: StructType, analysis: Analysis): Relation {
  const items = schema.fields.map(({ name, type, nullable, metadata }): Item => {
    const found = findColumn([name], input.output, analysis);
    const column = found && orderedForCast(found, type, { inMaps: true }, analysis);
    if (!column && !nullable) throw unresolvedColumn([name], input.output);
    if (column && !canStore(column.type, type)) {
      throw analysisError(
        "INVALID_COLUMN_OR_FIELD_DATA_TYPE",
        `The column ${quoteName(name)} has the type ${quotedType(column)}, and the schema wants ${quotedType({ type })}.`,
      );
    }
    if (column?.nullable && !nullable) {
      throw analysisError(
        "NULLABLE_COLUMN_OR_FIELD",
        `The column ${quoteName(name)} may be null, and the schema forbids it.`,
      );
    }
    return {
      name,
      metadata,
      aliased: true,
      value: column ? coerce(column, type, analysis, "ansi") : constantOf(null, type, analysis.semantics),
    };
  });
  return projectItems(input, items, analysis);
}

export function analyzeLateralView(input: Relation, plan: PlanOf<"lateralView">, analysis: Analysis): Relation {
  const { names, table } = plan;
  const generator = resolve(
    names.length > 0 ? { kind: "alias", child: plan.generator, names } : plan.generator,
    scopeOf(input, analysis),
  );
  if (generator.kind !== "generator") {
    throw analysisError(
      "UNSUPPORTED_GENERATOR.NOT_GENERATOR",
      `LATERAL VIEW needs a generator, and "${generator.label}" is none.`,
    );
  }
  for (const argument of generator.args) checkRowWise(argument, "SELECT");
  const outer = plan.outer || (generator.definition.outer ?? false);
  const qualifier = table === undefined ? [] : [table];
  const generated = generatedColumns(generator, outer, analysis).map((column) => ({ ...column, qualifier }));
  return { kind: "generate", ...above(input), output: [...input.output, ...generated], generator, outer, generated };
}
