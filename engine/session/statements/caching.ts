import type { Analysis } from "../../analysis/context.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { GLOBAL_VIEWS, isTemporary } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";
import { createView } from "./views.ts";

function clearCache({ cache, catalog }: SessionState): void {
  cache.clear();
  for (const database of [null, GLOBAL_VIEWS, ...catalog.databases()]) {
    for (const entry of catalog.entries(database)) entry.cached = false;
  }
}

/** Only a view of a frame keeps its rows. Any other is analysed anew at each use, and is only marked as cached. */
export function cacheTable(
  { name, cached, plan, ifExists }: StatementOf<"cache">,
  state: SessionState,
  analysis: Analysis,
): void {
  const { catalog } = state;
  if (!name) return clearCache(state);
  if (plan) createView({ kind: "createView", name, plan, scope: "temporary", ifExists: "error" }, state, analysis);
  if (ifExists && !catalog.find(name)) return;
  const entry = catalog.get(name);
  if (entry.kind === "view" && entry.plan.kind === "frame" && isTemporary(entry)) {
    state.cache.set(state.relationOf(entry), cached);
  } else entry.cached = cached;
}
