import { analysisError } from "../../errors.ts";
import { call, textLiteral } from "../../plan/builders.ts";
import type { Expression, Star } from "../../plan/expression.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { STRING } from "../../types/data-type.ts";
import { nameMatcher, resolve, type Analysis, type Scope } from "../context.ts";
import { quotedPath, quotedType, unresolvedColumn } from "../failures.ts";
import { builder } from "./application.ts";
import { unwrapped } from "./column-text.ts";
import { fieldOf, updateField } from "./extraction.ts";
import { locate } from "./frame-columns.ts";
import { findColumn, findName, isQualifiedBy } from "./names.ts";

function membersOfTarget(target: readonly string[], scope: Scope): Typed[] {
  const { analysis } = scope;
  const qualified = [...scope.hidden, ...scope.columns].filter((column) => isQualifiedBy(column, target, analysis));
  if (qualified.length > 0) return qualified.map(columnOf);
  const holder = findName(target, scope);
  if (!holder) {
    const names = scope.columns.map(({ name }) => quotedPath([name])).join(", ");
    throw analysisError(
      "CANNOT_RESOLVE_STAR_EXPAND",
      `${quotedPath(target)}.* names no table or struct. The columns are ${names}.`,
    );
  }
  if (holder.type.kind !== "struct") {
    throw analysisError(
      null,
      `Only a struct can be expanded with *, and ${quotedPath(target)} has the type ${quotedType(holder)}.`,
    );
  }
  return holder.type.fields.map(({ name }, i) => ({ ...fieldOf(holder, i, name, analysis), selectName: name }));
}

/** Spark builds the struct anew, so a null one becomes a struct of nulls, which it does not under `dropFields`. */
function withoutField(holder: Typed, path: readonly string[], analysis: Analysis): Typed {
  if (holder.type.kind !== "struct") return updateField(holder, path, undefined, analysis);
  const build = builder(analysis);
  const [dropped, ...rest] = path;
  const members = holder.type.fields.flatMap(({ name }, i) => {
    const [key, member] = [build.constant(name, STRING), fieldOf(holder, i, name, analysis)];
    if (!nameMatcher(analysis)(name, dropped)) return [key, member];
    return rest.length > 0 ? [key, withoutField(member, rest, analysis)] : [];
  });
  return build.call("named_struct", ...members);
}

/** `EXCEPT` names a column, or a field at any depth of one. */
function membersExcept(members: readonly Typed[], parts: readonly string[], scope: Scope): Typed[] {
  const { analysis } = scope;
  const column = findColumn(parts, scope.columns, analysis);
  if (column?.kind === "column") {
    return members.filter((member) => member.kind !== "column" || member.attribute.id !== column.attribute.id);
  }
  const [first, ...path] = parts;
  const isNamed = ({ name }: Typed): boolean => name?.toLowerCase() === first.toLowerCase();
  if (!members.some(isNamed)) throw unresolvedColumn(parts, scope.columns);
  if (path.length === 0) return members.filter((member) => !isNamed(member));
  return members.map((member) => {
    const { name } = member;
    return isNamed(member) ? { ...withoutField(member, path, analysis), name, selectName: name } : member;
  });
}

function expandStar({ target, except = [] }: Star, scope: Scope): Typed[] {
  let members = target ? membersOfTarget(target, scope) : scope.columns.map(columnOf);
  for (const parts of except) members = membersExcept(members, parts, scope);
  return members;
}

function matchingColumns(quoted: string, scope: Scope): Typed[] {
  const [, table, pattern] = /^(?:`?([^`]+)`?\.)?`(.+)`$/.exec(quoted) ?? [];
  if (pattern === undefined) return [resolve({ kind: "column", text: quoted }, scope)];
  const matches = ({ name }: { name: string }): boolean => {
    const test = call("rlike", textLiteral(name), textLiteral(`(?i)^(?:${pattern})$`));
    return scope.analysis.state.fold(resolve(test, scope)) === true;
  };
  return scope.columns
    .filter((column) => isQualifiedBy(column, table ? [table] : [], scope.analysis) && matches(column))
    .map(columnOf);
}

/** The columns that an expression stands for, if it is one of those that stand for several. */
function expand(expression: Expression, scope: Scope): Typed[] | undefined {
  if (expression.kind === "star") return expandStar(expression, scope);
  if (expression.kind === "regexColumns") return matchingColumns(expression.pattern, scope);
  if (expression.kind !== "frameColumn" || typeof expression.column !== "string") return undefined;
  const { frame, column } = expression;
  if (column === "*") {
    return scope.analysis.state.frame(frame).output.map((attribute) => locate(attribute, frame, scope));
  }
  return column.endsWith(".*") ? expand(unwrapped({ kind: "column", text: column }), scope) : undefined;
}

export function resolveAll(expressions: readonly Expression[], scope: Scope): Typed[] {
  return expressions.map(unwrapped).flatMap((expression) => expand(expression, scope) ?? [resolve(expression, scope)]);
}

/** In a call's generated name, each field that `s.*` stands for shows under an alias. */
export function resolveCallArguments(expressions: readonly Expression[], scope: Scope): Typed[] {
  const shown = (member: Typed): Typed =>
    member.kind === "column" ? member : { ...member, label: `${member.label} AS ${member.name}` };
  return expressions.map(unwrapped).flatMap((each) => expand(each, scope)?.map(shown) ?? [resolve(each, scope)]);
}

/** SQL expands a star among a registered UDF's arguments. A UDF that is called as an object takes none. */
export function refuseStars(expressions: readonly Expression[], scope: Scope): void {
  if (expressions.some((each) => expand(unwrapped(each), scope))) {
    throw analysisError(
      "INVALID_USAGE_OF_STAR_OR_REGEX",
      'A UDF cannot take "*". Name the columns, as in f(*df.columns), or pass them as one value with struct("*").',
    );
  }
}
