import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { EditorState, Prec, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Language } from "../../grader/feedback/language.ts";
import type { FunctionDoc } from "../../grader/practice/function-reference.ts";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import { request } from "../_requests/request.ts";

const WORD = /[\p{L}\p{N}_]*/u;
const IS_WORD = /^[\p{L}\p{N}_]*$/u;

const offered = (names: string) => names.split(/\s+/).map((label) => ({ label, type: "method" }));

const METHODS = offered(`agg alias asc between cache cast collect count createOrReplaceTempView crossJoin desc distinct
  drop dropDuplicates dropna fillna filter groupBy isNotNull isNull isin join limit orderBy otherwise over partitionBy
  pivot printSchema rangeBetween rowsBetween select selectExpr show union unionByName when where withColumn
  withColumnRenamed write`);

const MEMBERS = new Map([
  ["spark", offered("catalog conf createDataFrame range read sql table udf")],
  ["read", offered("csv format json load option options parquet schema")],
  ["write", offered("csv format json mode option parquet partitionBy save saveAsTable")],
  ["Window", offered("currentRow orderBy partitionBy rangeBetween rowsBetween unboundedFollowing unboundedPreceding")],
]);

/** Where a program names a column of its own. */
const NEW_COLUMN = /(?:withColumn|alias)\(\s*["']([\p{L}\p{N}_]+)["']|\bAS\s+([\p{L}\p{N}_]+)\s*(?=,|FROM\b)/giu;

interface Setting {
  readonly language: ProgramLanguage;
  readonly lang: Language;
  /** The columns of the data. */
  readonly columns: () => readonly string[];
  /** The list's name for a screen reader. */
  readonly label: string;
}

/** Gives the functions that a language has. They are asked for at once, so that completion then needs no connection. */
function functionSource({ language, lang }: Setting): () => Promise<Completion[]> {
  let reference: Promise<FunctionDoc[]> | undefined;

  async function functions(): Promise<Completion[]> {
    reference ??= request<FunctionDoc[]>(`/api/practice/functions?lang=${lang}`).catch(() => {
      reference = undefined;
      return [];
    });
    return (await reference).flatMap(({ name, doc, python, sql }) => {
      const params = language === "sql" ? sql : python;
      if (params === undefined) return [];
      return [{ label: name, type: "function", detail: `(${params})`, info: doc.replaceAll("`", "") }];
    });
  }

  void functions();
  return functions;
}

/** The data's columns and those that the program names, less the name that is being typed. */
function columnsIn(source: string, cursor: number, given: readonly string[]): Completion[] {
  const own = [...source.matchAll(NEW_COLUMN)]
    .filter((match) => cursor < match.index || cursor > match.index + match[0].length)
    .map((match) => match[1] ?? match[2]);
  return [...new Set([...given, ...own])].map((label) => ({ label, type: "property", boost: 1 }));
}

function sparkNames(setting: Setting) {
  const functions = functionSource(setting);
  return async (context: CompletionContext): Promise<CompletionResult | null> => {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(WORD)?.from ?? pos;
    const inside = syntaxTree(state).resolveInner(pos, -1).name;
    // What stands before a dot: `F` in `F.upp`, and an empty text after a call.
    const owner = /(\w*)\.$/.exec(state.sliceDoc(state.doc.lineAt(pos).from, from))?.[1];
    const inNumber = /^\d/.test(owner ?? "");
    const unasked = from === pos && owner === undefined && !explicit;
    if (inside.includes("Comment") || inNumber || unasked) return null;

    const source = state.doc.toString();
    const columns = columnsIn(source, pos, setting.columns());
    const inString = inside.includes("String");
    const offer = (options: Completion[]) => ({ from, options, validFor: IS_WORD });
    if (setting.language === "sql") return inString ? null : offer([...columns, ...(await functions())]);
    if (inString) return offer(columns);
    if (owner === undefined) {
      return source.includes("from pyspark.sql.functions import") ? offer(await functions()) : null;
    }
    const alias = /\bfunctions as (\w+)/.exec(source)?.[1];
    if (["F", "functions", alias].includes(owner)) return offer(await functions());
    return offer(MEMBERS.get(owner) ?? [...METHODS, ...columns]);
  };
}

const theme = EditorView.theme({
  ".cm-tooltip": {
    border: "1px solid var(--line-strong)",
    borderRadius: "var(--radius-small)",
    background: "var(--surface)",
    boxShadow: "0 6px 20px #0003",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)", maxHeight: "14em", padding: "0.25rem" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.2rem 0.5rem", borderRadius: "0.3rem" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent-wash)",
    color: "var(--text)",
  },
  // With no room beside the list, it would cover the next choices.
  ".cm-completionInfo.cm-completionInfo-right-narrow, .cm-completionInfo.cm-completionInfo-left-narrow": {
    inset: "100% 0 auto !important",
  },
  ".cm-completionMatchedText": { color: "var(--accent)", fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": { margin: "0", color: "var(--muted)", fontStyle: "normal" },
  ".cm-tooltip.cm-completionInfo": {
    padding: "0.4rem 0.65rem",
    font: "0.82rem/1.45 var(--sans)",
    whiteSpace: "normal",
  },
});

/** Completes Spark's functions, a frame's methods and the names of columns, beside the language's own words. */
export function completion(setting: Setting): Extension {
  const data = [{ autocomplete: sparkNames(setting) }];
  return [
    // By prefix alone: Enter accepts, and a looser match would turn `total` at a line's end into `to_timestamp_ltz`.
    autocompletion({ icons: false, filterStrict: true }),
    EditorState.languageData.of(() => data),
    EditorState.phrases.of({ Completions: setting.label }),
    closeBrackets(),
    Prec.high(keymap.of([{ key: "Tab", run: acceptCompletion }, ...closeBracketsKeymap])),
    theme,
  ];
}
