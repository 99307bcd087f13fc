import { type Line, textOf } from "./cell.ts";

const CALL = /^(?<start>\s*(?:\w+ = )?)get_ipython\(\)\.(?<method>\w+)\((?<list>.*)\)\s*$/s;
const STRING = /[\s,]*(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")/gsy;
const ESCAPED = /\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|.)/gs;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "" };

/** Jupyter's "download as script" writes each magic as a call. This gives the magic back, at the call's place. */
export function magicBehind(statement: readonly Line[]): Line[] | undefined {
  const call = CALL.exec(textOf(statement))?.groups;
  if (!call) return undefined;
  const { start, method, list } = call;
  const [first, second = "", body = ""] = Array.from(list.matchAll(STRING), (found) => unescaped(found[1] ?? found[2]));
  // Any other argument is computed, and is not what Jupyter writes.
  if (first === undefined) return undefined;
  const magics = new Map([
    ["system", `${start}!${first}`],
    ["getoutput", `${start}!${first}`],
    ["run_line_magic", `${start}%${first} ${second}`],
    ["run_cell_magic", `%%${first} ${second}\n${body}`],
  ]);
  return magics
    .get(method)
    ?.split("\n")
    .map((text) => ({ ...statement[0], text }));
}

function unescaped(literal: string): string {
  return literal.replaceAll(ESCAPED, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code),
  );
}
