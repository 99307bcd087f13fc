import type { Analysis } from "../../analysis/context.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { GLOBAL_VIEWS, isTemporary } from "../catalog.ts";
import type { Workspace } from "../workspace.ts";
import { createView } from "./views.ts";

function clearCache({ cache, catalog }: Workspace): void {
  cache.clear();
  for (const database of [null, GLOBAL_VIEWS, ...catalog.databases()])
    for (const entry of catalog.entries(database)) entry.cached = false;
}

/** Only a view of a frame keeps its rows. Any other is analysed anew at each use, and is only marked as cached. */
export function cacheTable(
  { name, cached, plan, ifExists }: StatementOf<"cache">,
  workspace: Workspace,
  analysis: Analysis,
): void {
  const { catalog } = workspace;
  if (!name) return clearCache(workspace);
  if (plan) createView({ kind: "createView", name, plan, scope: "temporary", ifExists: "error" }, workspace, analysis);
  if (ifExists && !catalog.find(name)) return;
  const entry = catalog.get(name);
  if (entry.kind === "view" && entry.plan.kind === "frame" && isTemporary(entry))
    workspace.cache.set(workspace.relationOf(entry), cached);
  else entry.cached = cached;
}
