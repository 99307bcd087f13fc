import { analysisError, notSupported } from "../../errors.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Attribute } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, resolve, type Analysis, type Scope } from "../context.ts";
import { ambiguousReference, unresolvedColumn } from "../failures.ts";
import { extractPath } from "./extraction.ts";

/** How a lambda's parameter shows in a generated name. */
export const LAMBDA_VARIABLE = "namedlambdavariable()";

export function isQualifiedBy({ qualifier }: Attribute, prefix: readonly string[], analysis: Analysis): boolean {
  const same = nameMatcher(analysis);
  const skipped = qualifier.length - prefix.length;
  return skipped >= 0 && prefix.every((part, i) => same(part, qualifier[skipped + i]));
}

function nested(holder: Typed, path: readonly string[], analysis: Analysis): Typed {
  const name = path.at(-1);
  return name === undefined ? holder : { ...extractPath(holder, path, analysis), name, selectName: name };
}

/** The longest qualifier wins: `a.b` is the column `b` of the table `a` before it is a field of the column `a`. */
export function findColumn(
  parts: readonly string[],
  columns: readonly Attribute[],
  analysis: Analysis,
  leastQualifier = 0,
): Typed | undefined {
  const same = nameMatcher(analysis);
  for (let at = parts.length - 1; at >= leastQualifier; at--) {
    const name = parts[at];
    const matches = columns.filter(
      (column) => same(column.name, name) && isQualifiedBy(column, parts.slice(0, at), analysis),
    );
    if (matches.some(({ id }) => id !== matches[0].id)) throw ambiguousReference(parts, matches);
    if (matches.length > 0) return nested(columnOf({ ...matches[0], name }), parts.slice(at + 1), analysis);
  }
  return undefined;
}

function findVariable([name, ...path]: readonly string[], { variables, analysis }: Scope): Typed | undefined {
  const variable = variables?.find((each) => nameMatcher(analysis)(each.name, name));
  return variable && nested({ ...columnOf(variable), label: LAMBDA_VARIABLE }, path, analysis);
}

function findBehind(parts: readonly string[], { behind, analysis }: Scope): Typed | undefined {
  for (const columns of behind?.() ?? []) {
    const found = findColumn(parts, columns, analysis);
    if (found) return found;
  }
  return undefined;
}

const ALIAS_REFERENCE = "lateralAliasReference(";

/** Whether the value is an alias's, used by name. Its label is the only trace of that. */
export const isAliasReference = ({ label }: Typed): boolean => label.startsWith(ALIAS_REFERENCE);

function findAlias([name, ...path]: readonly string[], { aliases = [], analysis }: Scope): Typed | undefined {
  const matches = aliases.filter((alias) => nameMatcher(analysis)(alias.name ?? "", name));
  if (matches.length > 1) {
    throw analysisError(
      "AMBIGUOUS_LATERAL_COLUMN_ALIAS",
      `The select list has ${matches.length} aliases named ${quoteName(name)}.`,
    );
  }
  return matches.length === 0
    ? undefined
    : nested({ ...matches[0], label: `${ALIAS_REFERENCE}${name})` }, path, analysis);
}

/** Looks in the query around a subquery, and records what it takes from there. */
export function capture(analysis: Analysis, look: (scope: Scope) => Typed | undefined): Typed | undefined {
  if (!analysis.enclosing) return undefined;
  const value = look(analysis.enclosing.scope);
  if (!value) return undefined;
  const slot = analysis.state.newId();
  analysis.enclosing.captures.push({ slot, value });
  const { type, nullable, name } = value;
  return { kind: "captured", slot, args: [], type, nullable, name, selectName: name, label: `outer(${value.label})` };
}

export function findName(parts: readonly string[], scope: Scope): Typed | undefined {
  const { analysis } = scope;
  return (
    findVariable(parts, scope) ??
    findColumn(parts, scope.columns, analysis) ??
    findColumn(parts, scope.hidden, analysis, 1) ??
    findBehind(parts, scope) ??
    findAlias(parts, scope) ??
    capture(analysis, (outer) => findName(parts, outer))
  );
}

/** Each name, and the function that it calls. */
const CALLED_WITHOUT_PARENTHESES = new Map([
  ["current_date", "current_date"],
  ["current_timestamp", "current_timestamp"],
  ["current_user", "current_user"],
  ["session_user", "session_user"],
  ["user", "user"],
  ["grouping__id", "grouping_id"],
]);

export function resolveName(parts: readonly string[], scope: Scope): Typed {
  const found = findName(parts, scope) ?? scope.analysis.state.findVariable(parts);
  if (found) return found;
  const name = parts.length === 1 ? CALLED_WITHOUT_PARENTHESES.get(parts[0].toLowerCase()) : undefined;
  if (name) return resolve({ kind: "call", name, args: [] }, scope);
  if (parts[0] === "_metadata") throw notSupported("the column _metadata (input_file_name() gives a row's file)");
  throw unresolvedColumn(parts, scope.columns);
}
