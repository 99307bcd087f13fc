import { scanOf } from "../analysis/plans/scans.ts";
import { resolvePath } from "../files/paths.ts";
import { openSource } from "../formats/read.ts";
import type { FileSource } from "../plan/plan.ts";
import type { Scan } from "../resolved/relation.ts";
import { structType, type Field } from "../types/data-type.ts";
import type { StoredTable } from "./catalog.ts";
import type { Workspace } from "./workspace.ts";

/** Lists the source's files each time that it is called, and reads these fields of them. */
function relistingLoad(source: FileSource, fields: readonly Field[], workspace: Workspace): Scan["load"] {
  const semantics = workspace.settings.semantics();
  return (positions) => {
    const opened = openSource({ ...source, schema: structType(fields) }, workspace.environment.files, semantics);
    return opened.read(positions.map((i) => opened.fields.findIndex(({ name }) => name === fields[i].name)));
  };
}

/** As on Spark, the frame keeps to the files that are there now, unless it is cached and a write refreshes it. */
export function scanFiles(source: FileSource, workspace: Workspace): Scan {
  const { files } = workspace.environment;
  const { fields, sizeInBytes, read } = openSource(source, files, workspace.settings.semantics());
  let load: Scan["load"] = read;
  const description = `${source.format} ${source.paths.join(", ")}`;
  const scan = scanOf(description, fields, sizeInBytes, (positions, limit) => load(positions, limit), workspace);
  const paths = source.paths.map((path) => resolvePath(path, files.workingFolder()));
  const refresh = (): void => {
    load = relistingLoad(source, fields, workspace);
  };
  return { ...scan, files: { paths, refresh } };
}

/** Any size will do that is small enough to broadcast. */
const TABLE_BYTES = 1;

/** The files are listed when the plan runs, so that a frame made before an insert sees its rows. */
export function scanStoredTable({ name, fields, format, options, path }: StoredTable, workspace: Workspace): Scan {
  const read = relistingLoad({ format, options, paths: [path] }, fields, workspace);
  const load: Scan["load"] = (positions, limit) =>
    workspace.environment.files.status(path)
      ? read(positions, limit)
      : { columns: positions.map(() => []), rowCount: 0 };
  return { ...scanOf(`table ${name}`, fields, TABLE_BYTES, load, workspace), files: { paths: [path] } };
}
