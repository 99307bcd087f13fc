import { z } from "zod";
import type { Changes, Files } from "../../grader/authoring/files.ts";

/** Null stands for a file that is not there. */
const content = z.string().nullable();

/** What is not saved yet, by path. `over` has the contents that the edit may replace: those that its author has seen. */
export const editsSchema = z.record(z.string(), z.object({ over: z.array(content), text: content }));

export type Edits = z.infer<typeof editsSchema>;

const mapped = <From, To>(byPath: Record<string, From>, change: (value: From, path: string) => To) =>
  Object.fromEntries(Object.entries(byPath).map(([path, value]) => [path, change(value, path)]));

export const changesOf = (edits: Edits): Changes => mapped(edits, ({ text }) => text);

export function edited(edits: Edits, saved: Files, changes: Changes): Edits {
  return { ...edits, ...mapped(changes, (text, path) => ({ over: edits[path]?.over ?? [saved[path] ?? null], text })) };
}

/** The server may store them though its answer is lost, so from now on finding their own text there is no conflict. */
export const onceSent = (edits: Edits): Edits =>
  mapped(edits, ({ over, text }) => ({ over: [...new Set([...over, text])], text }));

/** Those that are left once the server is known to have `saved`. */
export function stillUnsaved(edits: Edits, saved: Files): Edits {
  const left = Object.entries(edits).flatMap(([path, { over, text }]) => {
    const stored = saved[path] ?? null;
    return stored === text ? [] : [[path, { over: over.includes(stored) ? [stored] : over, text }]];
  });
  return Object.fromEntries(left);
}

/** The paths that someone else has changed too. */
export const conflictsOf = (edits: Edits, saved: Files): string[] =>
  Object.keys(edits).filter((path) => !edits[path].over.includes(saved[path] ?? null));
