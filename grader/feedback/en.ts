import { enFiles } from "./files/en.ts";
import type { Feature, Messages } from "./findings.ts";
import { counted, listed, names, placeText } from "./phrases.ts";

function feature(wanted: Feature): string {
  switch (wanted.kind) {
    case "udf":
      return "a UDF";
    case "pandas_udf":
      return "a pandas UDF";
    case "cache":
      return "`cache()` or `persist()` on this very DataFrame";
    case "function":
      return `the function \`${wanted.name}\``;
    case "operator":
      return `the operation \`${wanted.name}\``;
    case "frame":
      return `\`${wanted.name}\` over a window that declares its frame with \`${wanted.frame}Between\``;
  }
}

const BLEMISHES = {
  spaces: "spaces",
  case: "capitals",
  accents: "accents",
  unicode: "the Unicode form of accented letters",
};

export const en: Messages = {
  "program-error": ({ type, line, cell }) =>
    `Your program stopped with \`${type}\`${line === null ? "" : ` on ${placeText("en", line, cell)}`}. Read its message: it usually names the cause.`,
  "hidden-error": () =>
    "Your program runs on the sample but raises an error on other data. Reread the statement for values that the sample lacks, and try them on your code.",
  "time-limit": () =>
    "Your program reached the time limit. Look for a loop that never ends, or a join that multiplies the rows.",
  "memory-limit": () =>
    "Your program reached the memory limit. Look for a list, a text or a DataFrame that keeps growing.",
  "output-limit": () => "Your program reached the output limit. Look for a `print` or a `show` inside a loop.",
  "answer-limit": () =>
    "Your answer is over the size limit. Look for a join without a condition, or an `explode` that multiplies the rows.",
  "nesting-limit": () =>
    "Your program reached the nesting limit. Look for an expression or a query that a loop keeps extending, or a function that calls itself without end.",
  "plan-limit": () =>
    "Your program reached the limit on the steps of a DataFrame. Look for a `withColumn`, a `filter` or a `union` inside a long loop.",
  "files-limit": () =>
    "Your program reached the limit on written files. Look for a `write` inside a loop, or a join that multiplies the rows.",
  unsupported: () =>
    "Your program uses something that Faísca does not support yet. That is not your mistake, and it costs no attempt: write that step another way, or ask your instructor to grade it.",
  "inline-data-changed": () =>
    "Keep the starter's data as it is, and pass it to `createDataFrame`. That call is where we put other rows to test your answer. This cost no attempt.",
  ...enFiles,
  "right-but-stopped": () => "This answer is right, but full marks need a program that runs to its end.",
  "missing-variable": ({ variable, candidate }) =>
    `There is no variable \`${variable}\` when your program ends. ` +
    (candidate === null
      ? "Assign your result to it, outside any function."
      : `If \`${candidate}\` is your answer, give it that name.`),
  "missing-files": ({ path }) =>
    `Nothing was written to \`${path}\` in the format asked for. Check the format, and the path letter by letter.`,
  "not-a-frame": ({ variable, found }) =>
    `\`${variable}\` should be a Spark DataFrame, but is of type \`${found}\`.` +
    (found === "NoneType" ? " `show()` prints and returns `None`: assign first, and show on the next line." : ""),
  "missing-columns": ({ columns }) =>
    `Your answer lacks the ${columns.length === 1 ? "column" : "columns"} ${names("en", columns)}.`,
  "extra-columns": ({ columns, othersMissing }) =>
    `Your answer has ${columns.length === 1 ? "a column" : "columns"} too many: ${names("en", columns)}. ` +
    (othersMissing
      ? "If only the name is wrong, change it with `alias` or `withColumnRenamed`."
      : "Use `select` or `drop` to keep only what is asked for."),
  "misspelt-column": ({ expected, actual }) =>
    `The column \`${actual}\` should be called \`${expected}\`. Every letter counts, and so do capitals, accents and underscores.`,
  "column-order": ({ columns }) => `The columns must come in this order: ${names("en", columns)}.`,
  "column-type": ({ column, expected, actual }) =>
    `The column \`${column}\` should be of type \`${expected}\`, but is \`${actual}\`.` +
    (actual === "string" ? " If it comes from a UDF, declare the return type: the default is `string`." : ""),
  "accepted-type": ({ column, expected, actual }) =>
    `The column \`${column}\` is of type \`${actual}\`. We accepted it, but \`${expected}\` suits these values better: the type decides how they sort and compare.`,
  "rows-differ": ({ missing, extra, changed, columns }) =>
    `On the sample, ${listed("en", [
      ...counted(changed, "# row has", "# rows have").map(
        (rows) => `${rows} a wrong value (in ${names("en", columns)})`,
      ),
      ...counted(missing, "# row is missing", "# rows are missing"),
      ...counted(extra, "# row should not be there", "# rows should not be there"),
    ])}.`,
  "row-order": ({ columns }) =>
    `The rows are right, but their order is not. Sort by ${names("en", columns)} as the last step, and check the direction.`,
  "hidden-data": () =>
    "Your answer is right on the sample, but not on other data that the statement allows. Think of the cases that the sample lacks: boundaries, ties, repeated rows.",
  "earlier-files": () =>
    "Your answer is wrong only when there are already files at the output path. Check the `mode` that you write with.",
  "rows-lost": () =>
    "Every row of yours is right, but some are lost on the way. Look for a filter that is too strict (`>` for `>=`, or a comparison with a null), or an inner join that drops rows with no match.",
  "rows-not-filtered": () =>
    "All the right rows are there, along with others that should have been left out. Look for a filter that is missing or too loose.",
  "rows-duplicated": () =>
    "The right rows are there, but some come more times than they should. Look for a join on a key that repeats, a `union` too many, or ties that were all kept.",
  "repeats-dropped": () =>
    "Rows that repeat should stay repeated, and your answer has fewer of them. Look for a `distinct`, a `dropDuplicates` or a `groupBy` that merges them.",
  "one-column-wrong": ({ column }) =>
    `Only \`${column}\` is wrong: the rows and the other columns are right. Look at the step that computes it.`,
  "udf-nulls": ({ column, everywhere }) =>
    `\`${column}\` is null ${everywhere ? "in every row" : "where it should have a value"}. A UDF gives null when a path through it ends without \`return\`, and can give null when what it returns is not of its declared type.`,
  "unexpected-nulls": ({ column, everywhere }) =>
    `\`${column}\` is null ${everywhere ? "in every row" : "where it should have a value"}. Look for a \`when\` without \`otherwise\`, a computation on a null, or a schema that does not fit the file.`,
  "number-as-text": ({ column, expected }) =>
    `\`${column}\` holds numbers as text, where "10" sorts before "9". Convert it with \`.cast("${expected}")\`, or give it its type at the source: a CSV's schema, or a UDF's return type.`,
  "column-in-text": ({ column }) =>
    `The text in \`${column}\` holds the description of a column, not its values: an f-string or \`str()\` runs once, before Spark reads any row. Build the text with \`F.concat\` or \`F.format_string\`.`,
  "text-differs": ({ column, by }) =>
    `The text in \`${column}\` is nearly right: it differs only in ${listed(
      "en",
      by.map((each) => BLEMISHES[each]),
    )}. ` +
    (by.includes("unicode")
      ? "It looks the same, but pasted text can hold an accent apart from its letter: type it again."
      : "Compare it with the statement, character by character."),
  "never-assigned": ({ method, line, cell }) =>
    `On ${placeText("en", line, cell)}, the result of \`${method}\` is not assigned to anything. A DataFrame never changes: each step gives a new one, which you keep with \`name = ...\`.`,
  "must-use": (params) => `This answer must use ${feature(params.feature)}. Only the steps that lead to it count.`,
  "must-not-use": (params) => `This answer must not use ${feature(params.feature)}.`,
  "known-mistake": ({ explanation }) => explanation.en,
  "too-many-cases": ({ limit, actual }) =>
    `You wrote ${actual} test rows, and the most allowed is ${limit}. Keep those that each test something different.`,
  "unusable-cases": () =>
    "The right rule cannot run on your test rows. Keep to values that the statement allows, and check for nulls.",
  "uncaught-rules": ({ caught, total }) =>
    `Your rows expose ${caught} of the ${total} wrong rules. Try every branch, both sides of each threshold, and the threshold itself.`,
};
