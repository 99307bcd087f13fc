import { widerTypeOf } from "../../types/coercion.ts";
import { BOOLEAN, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import type { Value } from "../../values/value.ts";
import { fillRows } from "../branching.ts";
import { columnar, type Site } from "../definition.ts";
import { anything, column, many } from "../parameters.ts";
import { typeList } from "../requirements.ts";

const isCondition = ({ args }: Site, index: number): boolean => index % 2 === 0 && index < args.length - 1;
const hasElse = ({ args }: Site): boolean => args.length % 2 === 1;

function keywordOf(site: Site, index: number): string {
  if (isCondition(site, index)) return "WHEN";
  return index % 2 === 1 ? "THEN" : "ELSE";
}

function withOneResultType(site: Site): DataType[] {
  const conditions = site.args.filter((_, i) => isCondition(site, i));
  const wrong = conditions.find(({ type }) => type.kind !== "boolean" && type.kind !== "void");
  if (wrong) {
    const detail = `the condition "${wrong.label}" has the type "${sqlName(wrong.type)}", and must be a boolean.`;
    site.mismatch("UNEXPECTED_INPUT_TYPE", detail);
  }
  const branches = site.args.filter((_, i) => !isCondition(site, i));
  const given = branches.map(({ type }) => type);
  const wider =
    widerTypeOf(given, site.semantics.ansi) ??
    site.mismatch("DATA_DIFF_TYPES", `the branches must share a type, and have ${typeList(branches)}.`);
  return site.args.map((_, i) => (isCondition(site, i) ? BOOLEAN : wider));
}

function mayGiveNull(site: Site): boolean {
  // A literal `true` ends the branches, as an ELSE does.
  const last = site.args.findIndex((_, i) => isCondition(site, i) && site.isLiteral(i) && site.constant(i) === true);
  if (last < 0 && !hasElse(site)) return true;
  const reachable = last < 0 ? site.args : site.args.slice(0, last + 2);
  return reachable.some(({ nullable }, i) => nullable && !isCondition(site, i));
}

/** Its arguments are each condition and its value in turn, and last the `ELSE` if there is one. */
export const caseWhen = columnar({
  doc: "The value of the first branch whose condition is true.",
  params: [many(column("parts", anything))],
  coerce: withOneResultType,
  label: (site) => `CASE ${site.args.map(({ label }, i) => `${keywordOf(site, i)} ${label}`).join(" ")} END`,
  returns: ({ args }) => args[1].type,
  nullable: mayGiveNull,
  kernel: (site) => (operands) => {
    const results = new Array<Value>(operands.rowCount).fill(null);
    let open = results.map((_, row) => row);
    for (let index = 0; isCondition(site, index) && open.length > 0; index += 2) {
      const flags = operands.values(index, index === 0 ? undefined : open);
      const met = open.filter((_, i) => flags[i] === true);
      fillRows(results, operands, index + 1, met);
      open = open.filter((_, i) => flags[i] !== true);
    }
    if (hasElse(site)) fillRows(results, operands, site.args.length - 1, open);
    return results;
  },
});
