import { basename, extname, join, posix } from "node:path";
import { Document, isScalar, visit } from "yaml";
import { quoteIfNeeded } from "../../engine/types/type-names.ts";
import { decodeText } from "../decode-text.ts";
import { BrokenExercise } from "../exercises/exercise.ts";
import { MANIFEST } from "../exercises/load-exercise.ts";
import { filesUnder } from "../files-under.ts";
import { packageRoot } from "../package-root.ts";
import { type AuthorData, readAuthorData } from "./data-file.ts";
import type { Files } from "./files.ts";
import { recipeFor } from "./recipes-from-data.ts";

/** What an author already has. */
export interface Work {
  readonly reference: { readonly file: string; readonly source: string };
  readonly data: { readonly file: string; readonly bytes: Uint8Array };
  /** The variable of each task. By default, the last that the reference assigns. */
  readonly answers?: readonly string[];
}

/** What the manifest and the starter are written from. */
interface Outline {
  readonly data: AuthorData;
  /** Where the reference reads the data, and with which separator. */
  readonly path: string;
  readonly sep?: string;
  readonly answers: readonly string[];
}

const SAMPLE_ROWS = 10;
const HIDDEN_ROWS = 200;
const GENERATED_ROWS = 300;

export function templateFiles(): Files {
  const files = filesUnder(join(packageRoot(), "exercises", ".template"));
  return Object.fromEntries(files.map(([path, bytes]) => [path, decodeText(bytes)]));
}

export function filesFromWork(id: string, work: Work): Files {
  const { file, source } = work.reference;
  const data = readAuthorData(work.data.file, work.data.bytes);
  const path = inputPath(work);
  const assigned = [...source.matchAll(/^([A-Za-z_]\w*)\s*=(?!=)/gm)].map(([, name]) => name);
  const answers = [...new Set(work.answers ?? assigned.slice(-1))];
  if (answers.length === 0) {
    throw new BrokenExercise(`${file}: name the variable that holds its answer, with --answer.`);
  }
  const outline = { data, path, sep: data.format === "csv" ? separatorIn(source) : undefined, answers };
  const requests = answers.map((answer) => `Build the DataFrame \`${answer}\`.`);
  return {
    [MANIFEST]: asYaml(manifestOf(id, outline, source)),
    "statement.md": `The data is in \`${path}\`. ${requests.join(" ")}\n`,
    "starter.py": starterOf(outline),
    "reference.py": source,
  };
}

function manifestOf(id: string, { data, path, sep, answers }: Outline, source: string): object {
  // It names a view too, so it must be an identifier.
  const name = posix
    .basename(path)
    .split(".")[0]
    .replaceAll(/\W/g, "_")
    .replace(/^(?=\d|$)/, "_");
  const rows = data.columns[0].values
    .slice(0, SAMPLE_ROWS + HIDDEN_ROWS)
    .map((_, i) => data.columns.map(({ values }) => values[i]));
  const columns = Object.fromEntries(data.columns.map((column) => [column.name, recipeFor(column, source)]));
  return {
    format: 1,
    title: id[0].toUpperCase() + id.slice(1).replaceAll(/[-_]/g, " "),
    inputs: {
      [name]: {
        format: data.format,
        path,
        ...(path.endsWith(".gz") && { gzip: true }),
        ...(sep && { options: { sep } }),
        columns: new Map(data.columns.map((column) => [column.name, column.type])),
      },
    },
    sample: { [name]: rows.slice(0, SAMPLE_ROWS) },
    hidden: {
      ...(rows.length > SAMPLE_ROWS && { "more-rows": { [name]: rows.slice(SAMPLE_ROWS) } }),
      generated: { [name]: { generate: GENERATED_ROWS, columns } },
    },
    tasks: Object.fromEntries(
      answers.map((variable, i) => [answers.length === 1 ? "answer" : `answer-${i + 1}`, { variable }]),
    ),
  };
}

/** The string in the reference that names the data file, or failing that, the only one with its extension. */
function inputPath({ reference, data }: Work): string {
  const texts = [
    ...new Set([...reference.source.matchAll(/(?<=["'`])[^"'`\n]+\.\w+(?=["'`])/g)].map(([text]) => text)),
  ];
  const alike = texts.filter((text) => extname(text).toLowerCase() === extname(data.file).toLowerCase());
  const path =
    alike.find((text) => basename(text) === basename(data.file)) ?? (alike.length === 1 ? alike[0] : undefined);
  if (path !== undefined) return path;
  throw new BrokenExercise(
    `${reference.file}: it names no file like ${basename(data.file)}. Have it read "data/${basename(data.file)}".`,
  );
}

/** The exercise's files are written as the reference reads them, however the author's own was saved. */
function separatorIn(source: string): string | undefined {
  return /\b(?:sep|delimiter)["']?\s*[=,]\s*["']([^"']+)["']/.exec(source)?.[1].replace("\\t", "\t");
}

function starterOf({ data: { format, columns }, path, sep, answers }: Outline): string {
  const schema = JSON.stringify(columns.map(({ name, type }) => `${quoteIfNeeded(name)} ${type}`).join(", "));
  const options = format === "csv" ? `, schema=${schema}, header=True${sep ? `, sep=${JSON.stringify(sep)}` : ""}` : "";
  return [
    "from pyspark.sql import SparkSession",
    "from pyspark.sql import functions as F",
    "",
    "spark = SparkSession.builder.getOrCreate()",
    "",
    `df = spark.read.${format.split("-")[0]}(${JSON.stringify(path)}${options})`,
    "df.show()",
    "",
    ...answers.map((answer) => `# Build ${answer}.`),
    "",
  ].join("\n");
}

/** With each row and each recipe on one line. */
function asYaml(manifest: object): string {
  const document = new Document(manifest, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(key, node) {
      if (typeof key === "number") node.flow = true;
    },
    Map(_, node) {
      const first = node.items.at(0)?.key;
      if (isScalar(first) && ["choose", "from", "mix"].includes(String(first.value))) node.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
