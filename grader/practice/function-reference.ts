import type { Parameter } from "../../engine/functions/parameters.ts";
import { functionSignatures } from "../../engine/functions/signatures.ts";
import { functionEntries } from "../../engine/functions/table.ts";
import type { Language } from "../feedback/language.ts";
import es from "./function-docs/es.json" with { type: "json" };
import pt from "./function-docs/pt.json" with { type: "json" };

/** A function, for the editor's completion and the reference page. */
export interface FunctionDoc {
  readonly name: string;
  readonly family: string;
  readonly doc: string;
  /** Its parameters in each language that has it. TypeScript has Python's. */
  readonly python?: string;
  readonly sql?: string;
}

/** These build expressions, and are in no table of the engine's. */
const BUILDERS: readonly Omit<FunctionDoc, "family">[] = [
  { name: "col", python: "name", doc: "The column of that name." },
  { name: "lit", python: "value", doc: "A column that holds the same value in every row." },
  { name: "expr", python: "text", doc: "A column from an expression in SQL." },
  { name: "when", python: "condition, value", doc: "The value where the condition holds; chain when and otherwise." },
  { name: "udf", python: "f, [returnType]", doc: "Makes a column function of your own, called once for each row." },
  { name: "pandas_udf", python: "f, [returnType]", doc: "Makes a column function that takes and gives whole Series." },
  { name: "asc", python: "col", doc: "Sorts by the column from the smallest, with nulls first." },
  { name: "desc", python: "col", doc: "Sorts by the column from the largest, with nulls last." },
  { name: "count_distinct", python: "*cols", doc: "How many different values there are, leaving nulls out." },
  { name: "create_map", python: "*cols", doc: "A map from keys and values, given in turn." },
  { name: "broadcast", python: "df", doc: "Marks a frame as small enough to copy to every worker for a join." },
];

/** By the English text, so that aliases share one, and a doc that is new or reworded stays in English until translated. */
export const TRANSLATED_DOCS: Record<Language, Readonly<Record<string, string | undefined>>> = { pt, es, en: {} };

const listed = (params: readonly Pick<Parameter, "name" | "arity">[]) =>
  params.map(({ name, arity }) => ({ one: name, optional: `[${name}]`, many: `*${name}` })[arity]).join(", ");

export function functionReference(lang: Language): FunctionDoc[] {
  const inPython = new Map(functionSignatures().map(({ name, params }) => [name, listed(params)]));
  const named = functionEntries
    .filter(({ name }) => /^\w+$/.test(name))
    .map(({ name, family, definition: { doc, params } }) => ({
      name,
      family,
      doc,
      python: inPython.get(name),
      sql: listed(params),
    }));
  const builders = BUILDERS.map((builder) => ({ ...builder, family: "builders" }));
  const all = [...builders, ...named.filter(({ name }) => !BUILDERS.some((builder) => builder.name === name))];
  return all
    .map((each) => ({ ...each, doc: TRANSLATED_DOCS[lang][each.doc] ?? each.doc }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
