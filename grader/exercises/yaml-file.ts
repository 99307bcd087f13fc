import { type Document, isAlias, isCollection, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import { BrokenExercise } from "./exercise.ts";

/** A place in a YAML file, for errors that give the file and the line. */
export interface Spot {
  at(...steps: readonly PropertyKey[]): Spot;
  /** The entries of the mapping that was read here in their written order, which an object loses for a key like 2024. */
  entriesOf<T>(mapping: Readonly<Record<string, T>>): [string, T][];
  error(message: string): BrokenExercise;
}

export interface Parsed<T> {
  readonly value: T;
  readonly spot: Spot;
}

export function parseYaml<T>(file: string, text: string, schema: z.ZodType<T>): Parsed<T> {
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, stringKeys: true });
  const errorAt = (offset: number, message: string) =>
    new BrokenExercise(`${file}:${lines.linePos(offset).line}: ${message}`);

  const spotAt = (path: readonly PropertyKey[]): Spot => ({
    at: (...steps) => spotAt([...path, ...steps]),
    entriesOf(mapping) {
      const node = nodeAt(document, path);
      const keys = isMap(node) ? node.items.map(({ key }) => String(key)) : [];
      return Object.entries(mapping).sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b));
    },
    error: (message) => errorAt(offsetOf(document, path), [z.core.toDotPath(path), message].filter(Boolean).join(": ")),
  });

  const syntax = document.errors.at(0);
  if (syntax) {
    throw errorAt(syntax.pos[0], `${syntax.message}. Check the indentation, and quote any text that holds ": ".`);
  }
  let written: unknown;
  try {
    written = document.toJS();
  } catch (error) {
    // An alias without its anchor is only found here.
    throw errorAt(0, error instanceof Error ? error.message : String(error));
  }
  const result = schema.safeParse(written, { error: advice });
  if (result.success) return { value: result.data, spot: spotAt([]) };
  const { path, message } = clearest(result.error.issues);
  throw spotAt(path).error(message);
}

/** Unlike `document.getIn`, it follows aliases. */
function nodeAt(document: Document, path: readonly PropertyKey[]): unknown {
  let node: unknown = document.contents;
  for (const step of path) {
    const child = isCollection(node) ? node.get(step, true) : undefined;
    node = isAlias(child) ? child.resolve(document) : child;
  }
  return node;
}

/** Where the path starts in the text; for a key that is absent, where its nearest parent does. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function advice(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
    // A key with a space is likely the start of a sentence, which YAML split at its colon.
    const quoting = issue.keys[0].includes(" ") ? ' If this is a text that holds ": ", quote all of it.' : "";
    return `unknown key. Use one of: ${Object.keys(issue.inst.shape).join(", ")}.${quoting}`;
  }
  if (issue.input === undefined) return "this key is required. Add it.";
  if (issue.code === "invalid_value") return `write one of: ${issue.values.join(", ")}.`;
  return undefined;
}

/** The one issue to report. Of a union's forms, it is that of the form which the author came closest to. */
function clearest(issues: readonly z.core.$ZodIssue[]): { path: PropertyKey[]; message: string } {
  // A misspelt key also shows up as a missing one.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code === "unrecognized_keys") return { path: [...issue.path, issue.keys[0]], message: issue.message };
  if (issue.code === "invalid_key") return { path: issue.path, message: issue.issues[0].message };
  if (issue.code !== "invalid_union") return issue;
  const closest = issue.errors
    .filter((form) => !form.some(({ code, path }) => code === "invalid_type" && path.length === 0))
    .toSorted((a, b) => a.length - b.length)
    .at(0);
  if (!closest) return issue;
  const inner = clearest(closest);
  return { path: [...issue.path, ...inner.path], message: inner.message };
}
