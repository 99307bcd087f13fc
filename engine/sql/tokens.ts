export interface Token {
  readonly kind: "word" | "quotedName" | "string" | "number" | "symbol" | "unclosedComment" | "end";
  readonly text: string;
  /** What the grammar compares: a word in upper case, a symbol as it is, and nothing for the other kinds. */
  readonly key: string;
  readonly start: number;
}

const BLANK = /\s+|--(?:\\\n|[^\r\n])*/y;
const NUMBER = /(?:\d+[LSY]|(?:\d+\.\d*|\.\d+|\d+)(?:E[+-]?\d+)?(?:BD|F|D)?)(?!\w)/iy;
/** A name may start with a digit. Letters beyond ASCII are read so that the error can name the whole word. */
const WORD = /(?:\w|[^\0-\x7f\s])+/y;
const RAW_STRING = /r(?:'[^']*'|"[^"]*")/iy;
const SYMBOL = /<=>|<>|<=|>=|==|!=|!<|!>|\|\||\|>|->|=>|::|[^]/y;

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Comments nest. */
function commentEnd(text: string, start: number): number | undefined {
  const mark = /\/\*(?!\+)|\*\//g;
  mark.lastIndex = start;
  let depth = 0;
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    depth += match[0] === "/*" ? 1 : -1;
    if (depth === 0) return mark.lastIndex;
  }
  return undefined;
}

function quotedEnd(text: string, start: number): number | undefined {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\" && quote !== "`") at++;
    else if (text[at] === quote && text[++at] !== quote) return at;
  }
  return undefined;
}

function scan(text: string, start: number, inHint: boolean): [kind: Token["kind"] | "blank", end: number] {
  const blank = matchEnd(BLANK, text, start);
  if (blank) return ["blank", blank];
  if (text.startsWith("/*+", start)) return ["symbol", start + 3];
  if (inHint && text.startsWith("*/", start)) return ["symbol", start + 2];
  if (text.startsWith("/*", start)) {
    const end = commentEnd(text, start);
    return end ? ["blank", end] : ["unclosedComment", text.length];
  }
  const quoted = "'\"`".includes(text[start]) ? quotedEnd(text, start) : undefined;
  if (quoted) return [text[start] === "`" ? "quotedName" : "string", quoted];
  const raw = matchEnd(RAW_STRING, text, start);
  if (raw) return ["string", raw];
  const number = matchEnd(NUMBER, text, start);
  if (number) return ["number", number];
  const word = matchEnd(WORD, text, start);
  return word ? ["word", word] : ["symbol", matchEnd(SYMBOL, text, start) ?? text.length];
}

function keyOf(kind: Token["kind"], text: string): string {
  if (kind === "word") return text.toUpperCase();
  return kind === "symbol" ? text : "";
}

/** Never fails: a stray character is a symbol that no rule accepts. The last token is always `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let inHint = false;
  for (let start = 0; start < source.length;) {
    const [kind, end] = scan(source, start, inHint);
    if (kind !== "blank") {
      const text = source.slice(start, end);
      const key = keyOf(kind, text);
      if (key === "/*+" || key === "*/") inHint = key === "/*+";
      tokens.push({ kind, text, key, start });
    }
    start = end;
  }
  tokens.push({ kind: "end", text: "", key: "", start: source.length });
  return tokens;
}
