import { splitScript } from "../../../engine/sql/script.ts";
import { isBlank, type Line, textOf } from "./cell.ts";
import {
  OTHER_LANGUAGES,
  PYTHON_CELLS,
  RUNS_A_PROGRAM,
  SETUP_STATEMENTS,
  SKIPPED_CELLS,
  SKIPPED_LINES,
  SQL_CELLS,
} from "./magics.ts";
import { magicBehind } from "./nbconvert.ts";
import { ESCAPE, statementsOf } from "./python-statements.ts";

/** A cell without its magics. `variable` is where a SQL cell leaves its last query. */
export type Code =
  | { readonly language: "python"; readonly lines: readonly Line[] }
  | { readonly language: "sql"; readonly lines: readonly Line[]; readonly variable?: string };

const CELL_MAGIC = /^\s*(%%?)([A-Za-z][\w-]*)(.*)$/s;
const QUERY = /^(\(|(select|with|from|values|table|show|desc|describe|explain)\b)/i;
/** Databricks' name for the result of the latest SQL cell. */
const LATEST_QUERY = "_sqldf";

const python = (lines: readonly Line[]): Code => ({ language: "python", lines });
const translated = (lines: readonly Line[]) => python(statementsOf(lines).flatMap(pythonStatement));
/** Such as `%%time`, under which another cell magic may stand. */
const wrapsPython = ({ text }: Line) => PYTHON_CELLS.has(/^\s*%%(\w+)/.exec(text)?.[1] ?? "");
/** Any JSON string is a Python one. */
const quoted = (text: string) => JSON.stringify(text);
const lacking = (what: string) =>
  `from pyspark.errors import NotSupportedError; raise NotSupportedError(${quoted(what)})`;

export function codeOf(cell: readonly Line[], language: string, databricks: boolean): Code {
  const start = cell.findIndex((line) => !isBlank(line) && !line.text.startsWith("#") && !wrapsPython(line));
  if (start < 0) return translated(cell);
  const [, signs, written = "", rest = ""] = CELL_MAGIC.exec(cell[start].text) ?? [];
  const name = written.toLowerCase();
  const namesLanguage = [PYTHON_CELLS, SQL_CELLS, SKIPPED_CELLS, OTHER_LANGUAGES].some((names) => names.has(name));
  const isAlone = databricks || rest.trim() === "" || name === "md";
  if (signs === "%%" || (namesLanguage && isAlone && !name.startsWith("time"))) {
    return magicCell(name, { ...cell[start], text: rest.trim() }, cell.slice(start + 1));
  }
  if (language === "python" || signs || cell.slice(0, start).some(wrapsPython)) return translated(cell);
  return magicCell(language, { ...cell[start], text: "" }, cell);
}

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
  if (SKIPPED_CELLS.has(name) || (name === "script" && /^(false|true|echo|bash|sh)\b/.test(head.text)))
    return python([]);
  if (PYTHON_CELLS.has(name)) return translated([head, ...body]);
  if (SQL_CELLS.has(name) && !/^--?[a-z]/.test(head.text)) {
    const [naming = "", variable] = (name === "sql" ? /^(\w+)\s*<</ : /^(\w+)$/).exec(head.text) ?? [];
    return { language: "sql", lines: [{ ...head, text: head.text.slice(naming.length) }, ...body], variable };
  }
  if (name === "writefile") {
    const [, append, path] = /^(-a\s+|--append\s+)?["']?(.*?)["']?$/s.exec(head.text) ?? [];
    const content = quoted(`${textOf(body).trimEnd()}\n`);
    return only(`with open(${quoted(path)}, "${append ? "a" : "w"}") as _file: _file.write(${content})`);
  }
  return only(lacking(OTHER_LANGUAGES.has(name) ? `${name} cells` : `the magic %%${name} ${head.text}`.trim()));
}

function pythonStatement(statement: readonly Line[]): readonly Line[] {
  const [first, ...others] = statement;
  const converted = magicBehind(statement);
  if (converted) return asPython(codeOf(converted, "python", false));
  // A comment alone cannot be the body of a block.
  const skipped = (indent: string) =>
    statement.map((line, i) => ({
      ...line,
      text: `${indent}${i === 0 && indent ? "pass  " : ""}# ${line.text.trim()}`,
    }));
  const escape = ESCAPE.exec(first.text)?.groups;
  if (!escape) return SETUP_STATEMENTS.some((setup) => setup.test(first.text)) ? skipped("") : statement;

  const { indent, target, command } = escape;
  const only = (text: string) => [{ ...first, text: indent + text }];
  const [, , name = "", rest = ""] = CELL_MAGIC.exec(command) ?? [];
  const argument = [rest, ...others.map(({ text }) => text)].join("\n").replaceAll("\\\n", " ").trim();
  if (name === "time" && !wrapsPython(first)) {
    return [...only(`${target ? `${target} = ` : ""}${rest.trim() || "pass"}`), ...others];
  }
  if (SQL_CELLS.has(name) && !command.startsWith("%%")) {
    return only(
      textOf(asPython({ language: "sql", lines: [{ ...first, text: argument }], variable: target })).replaceAll(
        "\n",
        "; ",
      ) || "pass",
    );
  }
  if (target) return only(lacking(name ? `the result of the magic %${name}` : "the output of a shell command"));
  if (RUNS_A_PROGRAM.test(command)) {
    // Caught, it lets a right answer pass, and leaves any other for the instructor.
    const warning = 'except Exception as _error: print(_error, file=__import__("sys").stderr)';
    return [...only(`try: ${lacking("running another program")}`), ...only(warning)];
  }
  const folder = /^[!%]\s*mkdir +(?:-p +)?([\w./][\w./-]*)\s*$/.exec(command)?.[1];
  if (folder) return only(`__import__("os").makedirs(${quoted(folder)}, exist_ok=True)`);
  if (!name || SKIPPED_LINES.has(name) || PYTHON_CELLS.has(name)) return skipped(indent);
  return only(lacking(`the magic ${command.split(/\s/)[0]}`));
}
