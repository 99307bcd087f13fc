import type { Lab } from "../exercises/exercise.ts";
import { byLanguage, type Language } from "../feedback/language.ts";
import { remembered } from "../grading/remembered.ts";
import type { Outcome, Scene } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { lessonScene } from "./scene.ts";
import { type Example, type Prose, type SplitLesson, splitLesson } from "./split.ts";

export type Output = Pick<Outcome, "stdout" | "stderr" | "error" | "limit">;

export interface RunExample extends Example {
  readonly output: Output;
}

export interface Lesson extends Pick<SplitLesson, "problems"> {
  /** To run an example again, edited or not, add its `setup` to this. */
  readonly scene: Scene;
  readonly parts: readonly (Prose | RunExample)[];
}

const lessons = byLanguage(() => new WeakMap<Lab, Promise<Lesson>>());

/** A lab's lesson with what each example prints. Only the first call for a lab and a language runs anything. */
export function lessonOf(sandbox: Sandbox, lab: Lab, lang: Language): Promise<Lesson> {
  return remembered(lessons[lang], lab, async () => {
    const { parts, problems } = splitLesson(lab.lesson?.[lang] ?? "");
    const scene = lessonScene(lab);
    if (parts.every((part) => part.kind === "prose")) return { scene, parts, problems };
    return sandbox.use(async (isolate) => {
      const withOutput = async (example: Example): Promise<RunExample> => {
        const { source, setup } = example;
        const { stdout, stderr, error, limit } = await isolate.run({ language: "python", source }, { ...scene, setup });
        return { ...example, output: { stdout, stderr, error, limit } };
      };
      const run = parts.map(async (part) => (part.kind === "prose" ? part : withOutput(part)));
      return { scene, parts: await Promise.all(run), problems };
    });
  });
}
