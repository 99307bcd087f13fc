import { functionSignatures } from "../engine/functions/signatures.ts";
import { functionEntries, type FunctionEntry } from "../engine/functions/table.ts";

const TITLES: Readonly<Record<string, string>> = {
  operators: "Operators",
  conditionals: "Conditionals and nulls",
  math: "Mathematics",
  strings: "Strings",
  datetimes: "Dates and times",
  collections: "Arrays, maps and structs",
  lambdas: "Functions that take a lambda",
  documents: "JSON and CSV",
  hashes: "Hashes",
  aggregates: "Aggregates",
  windows: "Window functions",
  generators: "Generators",
};

function itemOf({ name, definition, inPython }: FunctionEntry): string {
  const params = definition.params.map(
    ({ name, arity }) => ({ one: name, optional: `[${name}]`, many: `*${name}` })[arity],
  );
  const aliases = functionEntries.filter((entry) => entry.mainName === name && entry.name !== name);
  const sentences = [`- \`${name}(${params.join(", ")})\`: ${definition.doc}`];
  if (aliases.length > 0) sentences.push(`Also ${aliases.map((alias) => `\`${alias.name}\``).join(", ")}.`);
  const isOperator = !/^\w/.test(name);
  if (!inPython && !isOperator) sentences.push("Under this name in SQL only.");
  return sentences.join(" ");
}

/** The text of docs/functions.md. */
export function functionDocs(): string {
  const sections = Object.entries(TITLES).map(([family, title]) => {
    const members = functionEntries.filter((entry) => entry.family === family && entry.name === entry.mainName);
    const items = members.sort((a, b) => (a.name < b.name ? -1 : 1)).map(itemOf);
    return `## ${title}\n\n${items.join("\n")}\n`;
  });
  const introduction = `# Functions

The engine's function tables hold ${functionEntries.length} names for SQL, and ${functionSignatures().length} of them are in \`pyspark.sql.functions\`, beside those that
only build expressions (\`col\`, \`lit\`, \`when\`, \`expr\`, \`udf\`, \`asc\`, \`desc\`, \`count_distinct\` and the like). Parameters are in
SQL's order. [Differences from Spark](differences.md) lists the families that are left out.

\`npm run docs\` writes this page from the tables.
`;
  return [introduction, ...sections].join("\n");
}
