import { Column, DataFrame } from "../../../engine/api/index.ts";

const MAX_DEPTH = 5;

const enclosed = (open: string, parts: readonly string[], close: string): string =>
  parts.length === 0 ? open + close : `${open} ${parts.join(", ")} ${close}`;

function inspect(value: unknown, depth: number): string {
  if (typeof value === "string") return depth === 0 ? value : `'${value}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name}]`;
  if (value instanceof Column) return "Column";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof DataFrame || value instanceof Error || value instanceof RegExp) return String(value);
  if (depth > MAX_DEPTH) return "…";
  const inner = (each: unknown) => inspect(each, depth + 1);
  if (Array.isArray(value) || value instanceof Uint8Array) return enclosed("[", Array.from(value, inner), "]");
  if (value instanceof Set) return enclosed("Set {", Array.from(value, inner), "}");
  if (value instanceof Map) {
    const entries = Array.from(value, ([key, each]) => `${inner(key)} => ${inner(each)}`);
    return enclosed("Map {", entries, "}");
  }
  const properties = Object.entries(value).map(([key, each]) => `${key}: ${inner(each)}`);
  return enclosed("{", properties, "}");
}

/** What `console.log` prints for its arguments, on one line. */
export const consoleText = (values: readonly unknown[]): string => values.map((value) => inspect(value, 0)).join(" ");

interface Host {
  print(line: string): void;
  printError(line: string): void;
  /** In milliseconds. */
  elapsed(): number;
}

/** A program's `console`. It draws no tables and indents no groups, but a right answer must not fail on a call to one. */
export function programConsole({ print, printError, elapsed }: Host) {
  const log = (...values: unknown[]) => print(consoleText(values));
  const warn = (...values: unknown[]) => printError(consoleText(values));
  const starts = new Map<unknown, number>();

  function timeLog(label: unknown = "default"): void {
    const start = starts.get(label);
    if (start !== undefined) log(`${label}: ${(elapsed() - start).toFixed(3)}ms`);
  }

  return {
    log,
    info: log,
    debug: log,
    dir: (value: unknown) => log(value),
    table: (value: unknown) => log(value),
    group: log,
    groupEnd() {},
    warn,
    error: warn,
    trace: warn,
    assert(holds: unknown, ...values: unknown[]) {
      if (!holds) warn("Assertion failed", ...values);
    },
    time: (label: unknown = "default") => void starts.set(label, elapsed()),
    timeLog,
    timeEnd(label: unknown = "default") {
      timeLog(label);
      starts.delete(label);
    },
  };
}
