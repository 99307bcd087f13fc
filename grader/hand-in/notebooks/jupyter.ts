import { type Line, linesOf, type Notebook } from "./cell.ts";
import { CODE_CHARACTERS } from "../limits.ts";
import { sourceText } from "../source-text.ts";

/** Whatever its name. No program starts as a notebook's JSON does. */
export function looksLikeJupyter(text: string): boolean {
  return /^\s*\{\s*"(cells|metadata|nbformat|nbformat_minor|worksheets)"\s*:/.test(text);
}

/** An `.ipynb` file of format 3 or 4, unless it is broken. Outputs are ignored. */
export function readJupyter(text: string): Notebook | undefined {
  const json = parsed(text);
  const written = at(json, "cells") ?? at(json, "worksheets", 0, "cells");
  if (!Array.isArray(written)) return undefined;
  const cells: Line[][] = [];
  // Just enough is read to show that the code is over its limit.
  let room = CODE_CHARACTERS + 1;
  for (const [i, cell] of written.entries()) {
    if (typeof at(cell, "cell_type") !== "string") return undefined;
    if (at(cell, "cell_type") !== "code") continue;
    const parts = [at(cell, "source") ?? at(cell, "input")].flat();
    if (!parts.every((part) => typeof part === "string")) return undefined;
    const code = sourceText(parts.join("")).slice(0, room);
    room -= code.length;
    cells.push(linesOf(code, i + 1));
  }
  const metadata = at(json, "metadata");
  const databricks = at(metadata, "application/vnd.databricks.v1+notebook");
  const named = at(databricks, "language") ?? at(metadata, "kernelspec", "language");
  const language = typeof named === "string" && /^(sql|scala|r)$/i.test(named) ? named.toLowerCase() : "python";
  return { language, databricks: databricks !== undefined, cells };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Not Zod, which the page that reads uploads would have to download. */
function at(json: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), json);
}
