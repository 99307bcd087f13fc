import { scanOf } from "../analysis/plans/scans.ts";
import { resolvePath } from "../files/paths.ts";
import { openSource } from "../formats/read.ts";
import type { FileSource } from "../plan/plan.ts";
import type { Scan } from "../resolved/relation.ts";
import { structType, type Field } from "../types/data-type.ts";
import type { StoredTable } from "./catalog.ts";
import type { SessionState } from "./session-state.ts";

/** Lists the source's files each time that it is called, and reads these fields of them. */
function relistingLoad(source: FileSource, fields: readonly Field[], state: SessionState): Scan["load"] {
  const semantics = state.settings.semantics();
  return (positions) => {
    const opened = openSource({ ...source, schema: structType(fields) }, state.environment.files, semantics);
    return opened.read(positions.map((i) => opened.fields.findIndex(({ name }) => name === fields[i].name)));
  };
}

/** As on Spark, the frame keeps to the files that are there now, unless it is cached and a write refreshes it. */
export function scanFiles(source: FileSource, state: SessionState): Scan {
  const { files } = state.environment;
  const { fields, sizeInBytes, read } = openSource(source, files, state.settings.semantics());
  let load: Scan["load"] = read;
  const description = `${source.format} ${source.paths.join(", ")}`;
  const scan = scanOf(description, fields, sizeInBytes, (positions, limit) => load(positions, limit), state);
  const paths = source.paths.map((path) => resolvePath(path, files.workingFolder()));
  const refresh = (): void => {
    load = relistingLoad(source, fields, state);
  };
  return { ...scan, files: { paths, refresh } };
}

/** Any size will do that is small enough to broadcast. */
const TABLE_BYTES = 1;

/** The files are listed when the plan runs, so that a frame made before an insert sees its rows. */
export function scanStoredTable({ name, fields, format, options, path }: StoredTable, state: SessionState): Scan {
  const read = relistingLoad({ format, options, paths: [path] }, fields, state);
  const load: Scan["load"] = (positions, limit) =>
    state.environment.files.status(path) ? read(positions, limit) : { columns: positions.map(() => []), rowCount: 0 };
  return { ...scanOf(`table ${name}`, fields, TABLE_BYTES, load, state), files: { paths: [path] } };
}
