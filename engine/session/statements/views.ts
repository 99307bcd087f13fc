import type { Analysis } from "../../analysis/context.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { Plan } from "../../plan/plan.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { alreadyExists, GLOBAL_VIEWS, isTemporary, withoutSession, type View } from "../catalog.ts";
import { fieldsOf, type SessionState } from "../session-state.ts";
import { checkDistinctNames } from "./column-names.ts";

/** The view's plan, held to the columns that its query has now. A frame's columns cannot change. */
function withFixedColumns(view: View, state: SessionState): Plan {
  const { plan } = view;
  if (plan.kind === "frame") return plan;
  if (plan.kind === "columnNames") return { ...plan, input: withFixedColumns({ ...view, plan: plan.input }, state) };
  return { kind: "viewColumns", input: plan, fields: fieldsOf(state.relationOf(view)), onlyWidens: isTemporary(view) };
}

export function createView(statement: StatementOf<"createView">, state: SessionState, analysis: Analysis): void {
  const { parameters, semantics } = analysis;
  const { catalog } = state;
  const { plan, scope, ifExists } = statement;
  const name = scope === "temporary" ? withoutSession(statement.name) : statement.name;
  if (scope !== "permanent" && name.length > 1) {
    throw analysisError(
      "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
      `A temporary view has a name of one part, and ${quotedPath(name)} has more.`,
    );
  }
  const temporaryPlace = { database: scope === "global" ? GLOBAL_VIEWS : null, name: name[0] };
  const place = scope === "permanent" ? catalog.place(name) : temporaryPlace;
  const existing = catalog.at(place);
  if (existing && ifExists === "ignore") return;
  if (existing && scope === "permanent" && (ifExists === "error" || existing.kind === "table")) {
    throw alreadyExists(name);
  }
  if (existing && ifExists === "error") {
    throw analysisError(
      "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
      `There is already a temporary view ${quotedPath(name)}. Use createOrReplaceTempView.`,
    );
  }
  const written: View = { kind: "view", ...place, plan, parameters, semantics, surroundings: catalog.surroundings() };
  const view = { ...written, plan: withFixedColumns(written, state) };
  const columns = state.relationOf(view).output;
  if (plan.kind !== "frame") checkDistinctNames(columns.map((column) => column.name));
  catalog.put(view);
  if (!existing) return;
  // Only with the new view in place does it show whether that leads back to itself.
  try {
    state.relationOf(view);
  } catch (error) {
    catalog.put(existing);
    throw error;
  }
}
