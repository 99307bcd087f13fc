import type { Line } from "./cell.ts";

/** A line that IPython takes for itself: a shell command or a magic, perhaps assigned. None is valid Python. */
export const ESCAPE = /^(?<indent>\s*)(?:(?<target>\w[\w.]*(?:, ?\w+)*)\s*=\s*)?(?<command>!(?!=).*|%%?[A-Za-z].*)$/s;

const TOKEN = /\\.?|"""|'''|["'#()[\]{}]/gs;

/**
 * Groups lines as Python joins them, so that a `%` or `!` inside brackets or a string is never taken for a magic.
 * A parser would not do: these lines are not Python yet.
 */
export function statementsOf(lines: readonly Line[]): Line[][] {
  const statements: Line[][] = [];
  let [depth, quote, continued, inEscape] = [0, "", false, false];
  for (const line of lines) {
    if (depth > 0 || quote || continued) {
      statements[statements.length - 1].push(line);
    } else {
      statements.push([line]);
      // What follows `%time` is Python, and a shell command's quotes and brackets are not.
      inEscape = !/^(%time\s|$)/.test(ESCAPE.exec(line.text)?.groups?.command ?? "");
    }
    continued = inEscape && line.text.endsWith("\\");
    if (inEscape) continue;
    for (const [token] of line.text.matchAll(TOKEN)) {
      if (token === "\\") continued = true;
      else if (quote) quote = token.startsWith(quote) ? "" : quote;
      else if (token === "#") break;
      else if (/^["']/.test(token)) quote = token;
      else if ("([{".includes(token)) depth++;
      else if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    }
    if (quote.length === 1 && !continued) quote = "";
  }
  return statements;
}
