import type { Line } from "./cell.ts";

/** A line that IPython takes for itself: a shell command or a magic, perhaps assigned. None is valid Python. */
export interface Escape {
  readonly indent: string;
  /** What stands left of its `=`. */
  readonly target: string | undefined;
  /** From its `!` or `%` on. */
  readonly command: string;
}

const ESCAPE = /^(\s*)(?:(\w[\w.]*(?:, ?\w+)*)\s*=\s*)?(!(?!=).*|%%?[A-Za-z].*)$/s;
const TOKEN = /\\.?|"""|'''|["'#()[\]{}]/gs;

export function escapeIn(text: string): Escape | undefined {
  const [, indent, target, command] = ESCAPE.exec(text) ?? [];
  return command === undefined ? undefined : { indent, target, command };
}

/** What a line leaves open for the next. */
interface Open {
  readonly brackets: number;
  /** The quotes that began a string, or nothing outside one. */
  readonly quote: string;
  readonly backslash: boolean;
}

const CLOSED: Open = { brackets: 0, quote: "", backslash: false };

function openAfter(text: string, { brackets, quote }: Open): Open {
  let backslash = false;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "\\") backslash = true;
    else if (quote) quote = token.startsWith(quote) ? "" : quote;
    else if (token === "#") break;
    else if (/^["']/.test(token)) quote = token;
    else if ("([{".includes(token)) brackets++;
    else if (")]}".includes(token)) brackets = Math.max(0, brackets - 1);
  }
  // Only a string in triple quotes goes on by itself.
  return { brackets, quote: quote.length === 1 && !backslash ? "" : quote, backslash };
}

/**
 * Groups lines as Python joins them, so that a `%` or `!` inside brackets or a string is never taken for a magic.
 * A parser would not do: these lines are not Python yet.
 */
export function statementsOf(lines: readonly Line[]): Line[][] {
  const statements: Line[][] = [];
  let open = CLOSED;
  let isPython = true;
  for (const line of lines) {
    if (open.brackets > 0 || open.quote || open.backslash) {
      statements[statements.length - 1].push(line);
    } else {
      statements.push([line]);
      // What follows `%time` is Python, and a shell command's quotes and brackets are not.
      const escape = escapeIn(line.text);
      isPython = escape === undefined || /^%time\s/.test(escape.command);
    }
    open = isPython ? openAfter(line.text, open) : { ...CLOSED, backslash: line.text.endsWith("\\") };
  }
  return statements;
}
