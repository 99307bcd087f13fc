import { MemoryFiles } from "../../engine/files/memory-files.ts";
import { openSource } from "../../engine/formats/read.ts";
import type { Options } from "../../engine/plan/plan.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import type { Table } from "../../engine/values/value.ts";

/** One whole file, as Spark's reader of that format sees it. What it cannot read throws Spark's error. */
export function readTable(format: string, content: Uint8Array | string, options: Options = {}): Table {
  const files = new MemoryFiles({ "/data": content });
  const { fields, read } = openSource({ format, paths: ["/data"], options }, files, defaultSemantics());
  return { fields, ...read([...fields.keys()]) };
}
