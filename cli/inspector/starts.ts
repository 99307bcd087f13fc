// The inspector's orders that give a new exercise its first files.
import { join } from "node:path";
import { parse, parseDocument } from "yaml";
import type { Input, Start } from "../../classroom/authoring/orders.ts";
import { type Files, textOf } from "../../grader/authoring/files.ts";
import { filesFromWork, templateFiles } from "../../grader/authoring/new-exercise.ts";
import { selfContained } from "../../grader/authoring/self-contained.ts";
import { unzipExercise } from "../../grader/authoring/unzip.ts";
import { decodeText } from "../../grader/decode-text.ts";
import { DISK } from "../../grader/exercises/file-source.ts";
import { loadExercise, MANIFEST } from "../../grader/exercises/load-exercise.ts";
import { exerciseSchema } from "../../grader/exercises/manifest.ts";

function titled(files: Files, title: string): Start {
  const manifest = parseDocument(files[MANIFEST]);
  manifest.set("title", title);
  const text = manifest.toString({ lineWidth: 0, flowCollectionPadding: false });
  return { title, files: { ...files, [MANIFEST]: text } };
}

export const template = ({ title }: Input<"template">): Start => titled(templateFiles(), title);

export function fromWork({ title, reference, data }: Input<"fromWork">): Start {
  const work = {
    reference: { file: reference.filename, source: decodeText(reference.bytes).replaceAll("\r\n", "\n") },
    data: { file: data.filename, bytes: data.bytes },
  };
  return titled(filesFromWork("exercise", work), title);
}

export async function copy({ path }: Input<"copy">): Promise<Start> {
  const { id, title, answerKey } = loadExercise(path);
  const read = (name: string) => (answerKey.files.includes(name) ? textOf(DISK.read(join(path, name))) : undefined);
  const own = answerKey.files.filter((name) => !name.startsWith("../")).map((name) => [name, read(name)]);
  return { name: id, title, files: await selfContained(Object.fromEntries(own), async (name) => read(`../${name}`)) };
}

/** A broken exercise is taken too, since the editor is a good place to mend it. */
export async function unzip({ bytes }: Input<"unzip">): Promise<Start> {
  const { name, files } = await unzipExercise(bytes);
  try {
    return { name, files, title: exerciseSchema.shape.title.parse(parse(files[MANIFEST]).title) };
  } catch {
    return { name, files };
  }
}
