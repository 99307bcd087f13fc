import { splitScript } from "../../../engine/sql/script.ts";
import { isBlank, type Line, textOf } from "./cell.ts";
import {
  MAKES_A_FOLDER,
  OTHER_LANGUAGES,
  PYTHON_CELLS,
  RUNS_A_PROGRAM,
  SETUP_STATEMENTS,
  SKIPPED_CELLS,
  SKIPPED_LINES,
  SQL_CELLS,
} from "./magics.ts";
import { magicBehind } from "./nbconvert.ts";
import { type Escape, escapeIn, statementsOf } from "./python-statements.ts";

/** A cell without its magics. `variable` is where a SQL cell leaves its last query. */
export type Code =
  | { readonly language: "python"; readonly lines: readonly Line[] }
  | { readonly language: "sql"; readonly lines: readonly Line[]; readonly variable?: string };

/** As in `%%sql result <<`, whose `rest` is ` result <<`. */
interface Magic {
  readonly signs: string;
  readonly name: string;
  readonly rest: string;
}

const MAGIC = /^\s*(%%?)([A-Za-z][\w-]*)(.*)$/s;
const QUERY = /^(\(|(select|with|from|values|table|show|desc|describe|explain)\b)/i;
/** Databricks' name for the result of the latest SQL cell. */
const LATEST_QUERY = "_sqldf";

const python = (lines: readonly Line[]): Code => ({ language: "python", lines });
const translated = (lines: readonly Line[]) => python(statementsOf(lines).flatMap(pythonStatement));
/** Such as `%%time`, under which another cell magic may stand. */
const wrapsPython = ({ text }: Line) => PYTHON_CELLS.has(/^\s*%%(\w+)/.exec(text)?.[1] ?? "");
/** Any JSON string is a Python one. */
const quoted = (text: string) => JSON.stringify(text);
/** Python that raises `NOT_SUPPORTED`. */
const refusal = (what: string) =>
  `from pyspark.errors import NotSupportedError; raise NotSupportedError(${quoted(what)})`;

function magicIn(text: string): Magic | undefined {
  const [, signs, name, rest] = MAGIC.exec(text) ?? [];
  return signs === undefined ? undefined : { signs, name, rest };
}

/** One `%` does so on Databricks, and elsewhere where it names a kind of cell and stands alone. */
function takesWholeCell({ signs, name, rest }: Magic, databricks: boolean): boolean {
  if (signs === "%%") return true;
  const kind = name.toLowerCase();
  const namesKind = [PYTHON_CELLS, SQL_CELLS, SKIPPED_CELLS, OTHER_LANGUAGES].some((kinds) => kinds.has(kind));
  const isAlone = databricks || rest.trim() === "" || kind === "md";
  return namesKind && isAlone && !kind.startsWith("time");
}

/** `language` is the notebook's, which a magic at the cell's top overrules. */
export function codeOf(cell: readonly Line[], language: string, databricks: boolean): Code {
  const start = cell.findIndex((line) => !isBlank(line) && !line.text.startsWith("#") && !wrapsPython(line));
  if (start < 0) return translated(cell);
  const magic = magicIn(cell[start].text);
  if (magic && takesWholeCell(magic, databricks)) {
    return magicCell(magic.name.toLowerCase(), { ...cell[start], text: magic.rest.trim() }, cell.slice(start + 1));
  }
  if (language === "python" || magic || cell.slice(0, start).some(wrapsPython)) return translated(cell);
  return magicCell(language, { ...cell[start], text: "" }, cell);
}

/** A SQL statement becomes one call, at the place of its first line. */
export function asPython(code: Code): readonly Line[] {
  if (code.language === "python") return code.lines;
  const { lines, variable = LATEST_QUERY } = code;
  return splitScript(textOf(lines)).map(({ text, line }) => {
    const call = `spark.sql(${quoted(text)})`;
    return { ...lines[line - 1], text: QUERY.test(text) ? `${variable} = ${call}; ${variable}.show()` : call };
  });
}

/** `head` holds what follows the magic's name on its line. */
function magicCell(name: string, head: Line, body: readonly Line[]): Code {
  const only = (text: string) => python([{ ...head, text }]);
  const isSkippedScript = name === "script" && /^(false|true|echo|bash|sh)\b/.test(head.text);
  if (SKIPPED_CELLS.has(name) || isSkippedScript) return python([]);
  if (PYTHON_CELLS.has(name)) return translated([head, ...body]);
  const hasOptions = /^--?[a-z]/.test(head.text);
  if (SQL_CELLS.has(name) && !hasOptions) {
    // `%%sql result <<` and `%%sparksql result` name the variable for the query.
    const [naming = "", variable] = (name === "sql" ? /^(\w+)\s*<</ : /^(\w+)$/).exec(head.text) ?? [];
    return { language: "sql", lines: [{ ...head, text: head.text.slice(naming.length) }, ...body], variable };
  }
  if (name === "writefile") {
    const [, append, path] = /^(-a\s+|--append\s+)?["']?(.*?)["']?$/s.exec(head.text) ?? [];
    const content = quoted(`${textOf(body).trimEnd()}\n`);
    return only(`with open(${quoted(path)}, "${append ? "a" : "w"}") as _file: _file.write(${content})`);
  }
  return only(refusal(OTHER_LANGUAGES.has(name) ? `${name} cells` : `the magic %%${name} ${head.text}`.trim()));
}

/** A statement as plain Python. Most are that already. */
function pythonStatement(statement: readonly Line[]): readonly Line[] {
  const converted = magicBehind(statement);
  if (converted) return asPython(codeOf(converted, "python", false));
  const { text } = statement[0];
  const escape = escapeIn(text);
  if (escape) return translatedEscape(escape, statement);
  return SETUP_STATEMENTS.some((setup) => setup.test(text)) ? commentedOut(statement, "") : statement;
}

function translatedEscape({ indent, target, command }: Escape, statement: readonly Line[]): readonly Line[] {
  const [first, ...others] = statement;
  const only = (text: string) => [{ ...first, text: indent + text }];
  const { signs = "", name = "", rest = "" } = magicIn(command) ?? {};
  if (name === "time" && !wrapsPython(first)) {
    const timed = rest.trim() || "pass";
    return [...only(target ? `${target} = ${timed}` : timed), ...others];
  }
  if (signs === "%" && SQL_CELLS.has(name)) {
    const text = [rest, ...others.map((line) => line.text)].join("\n").replaceAll("\\\n", " ").trim();
    const calls = asPython({ language: "sql", lines: [{ ...first, text }], variable: target });
    return only(calls.map((call) => call.text).join("; ") || "pass");
  }
  if (target) return only(refusal(name ? `the result of the magic %${name}` : "the output of a shell command"));
  if (RUNS_A_PROGRAM.test(command)) {
    // Caught, it lets a right answer pass, and leaves any other for the instructor.
    const warning = 'except Exception as _error: print(_error, file=__import__("sys").stderr)';
    return [...only(`try: ${refusal("running another program")}`), ...only(warning)];
  }
  const folder = MAKES_A_FOLDER.exec(command)?.[1];
  if (folder) return only(`__import__("os").makedirs(${quoted(folder)}, exist_ok=True)`);
  if (!name || SKIPPED_LINES.has(name) || PYTHON_CELLS.has(name)) return commentedOut(statement, indent);
  return only(refusal(`the magic ${command.split(/\s/)[0]}`));
}

function commentedOut(statement: readonly Line[], indent: string): Line[] {
  // A comment alone cannot be the body of a block.
  const start = indent && `${indent}pass  `;
  return statement.map((line, i) => ({ ...line, text: `${i === 0 ? start : indent}# ${line.text.trim()}` }));
}
