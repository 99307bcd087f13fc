import { counterexampleScene } from "../../grader/counterexamples/scene.ts";
import type { Curriculum, Exercise, Lab } from "../../grader/exercises/exercise.ts";
import type { Language } from "../../grader/feedback/language.ts";
import { remembered } from "../../grader/grading/remembered.ts";
import { inOneIsolate, vouchedFrames } from "../../grader/grading/runs.ts";
import { sampleScene } from "../../grader/grading/scenes.ts";
import type { Scene } from "../../grader/guest/protocol.ts";
import { lessonOf, type Lesson } from "../../grader/lessons/lesson.ts";
import { briefOf, type Brief } from "../../grader/practice/brief.ts";
import { playgroundFiles, playgroundScene, type DataFile } from "../../grader/practice/playground.ts";
import { functionReference } from "../../grader/practice/function-reference.ts";
import { runResult, type RunRequest, type RunResult } from "../../grader/practice/run-result.ts";
import type { Counterexample } from "../../grader/reports/report.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import type { Actor } from "../accounts/users.ts";
import { browserFile } from "./browser-files.ts";

/** Past this many, the browser's own runtime will be ready sooner. */
const MOST_WAITING_RUNS = 8;

/**
 * All that is run and not graded. Its sandbox is its own, so that Run never holds up a verdict, and starts when it is
 * first needed. The site reaches the engine only through this object, and so never bundles it.
 */
export class Practice implements AsyncDisposable {
  readonly functions = functionReference;
  readonly browserFile = browserFile;
  readonly playgroundFiles: readonly DataFile[];
  readonly #curriculum: Curriculum;
  readonly #runsStudents: boolean;
  readonly #samples = new WeakMap<Exercise, Promise<Brief>>();
  readonly #running = new Set<string>();
  #started: Sandbox | undefined;
  #playground: Brief | undefined;

  /** A server that leaves grading to other machines runs its authors' code alone. */
  constructor(curriculum: Curriculum, { runsStudents }: { runsStudents: boolean }) {
    this.#curriculum = curriculum;
    this.#runsStudents = runsStudents;
    this.playgroundFiles = playgroundFiles(curriculum);
  }

  get #sandbox(): Sandbox {
    return (this.#started ??= new Sandbox());
  }

  lesson(lab: Lab, lang: Language): Promise<Lesson> {
    return lessonOf(this.#sandbox, lab, lang);
  }

  sampleBrief(exercise: Exercise): Promise<Brief> {
    return remembered(this.#samples, exercise, async () => {
      const scene = sampleScene(exercise);
      return briefOf(scene, exercise.tasks, await this.#expected(exercise, scene, "sample"));
    });
  }

  /** It checks the one task whose expected rows the report has shown. */
  async counterexampleBrief(exercise: Exercise, taskId: string, counterexample: Counterexample): Promise<Brief> {
    const tasks = exercise.tasks.filter(({ id }) => id === taskId);
    const scene = { ...counterexampleScene(exercise, counterexample), wanted: tasks.map(({ place }) => place) };
    return briefOf(scene, tasks, await this.#expected(exercise, scene, "counterexample"));
  }

  async exampleBrief(lab: Lab, lang: Language, id: string): Promise<Brief | undefined> {
    const { scene, parts } = await this.lesson(lab, lang);
    const example = parts.find((part) => part.kind === "example" && part.id === id);
    return example?.kind === "example" ? briefOf({ ...scene, setup: example.setup }) : undefined;
  }

  playgroundBrief(): Brief {
    const { scene, checks } = (this.#playground ??= briefOf(playgroundScene(this.#curriculum)));
    return { scene: { ...scene, clock: { ...scene.clock, now: Date.now() } }, checks };
  }

  /** Null where this server leaves the run to the browser. Each user has one run at a time. */
  async run({ id }: Actor, request: RunRequest): Promise<RunResult | null> {
    if (!this.#runsStudents || this.#running.has(id) || this.#running.size >= MOST_WAITING_RUNS) return null;
    this.#running.add(id);
    try {
      return await this.#sandbox.use((isolate) => runResult(isolate, request));
    } finally {
      this.#running.delete(id);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#started?.close();
  }

  #expected(exercise: Exercise, scene: Scene, dataset: string) {
    const context = { exercise, program: exercise.answerKey.reference, dataset };
    return inOneIsolate(this.#sandbox, (run) => vouchedFrames(run, scene, context));
  }
}
