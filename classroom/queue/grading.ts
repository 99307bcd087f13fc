import { languageSchema } from "../../grader/feedback/language-schemas.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { startChecking } from "../authoring/run-checks.ts";
import type { Database } from "../database/database.ts";
import type { Catalogue } from "../exercises/catalogue.ts";
import type { Grader } from "../submissions/settle.ts";
import { startWorker, type Worker } from "./worker.ts";

/** Starts a sandbox, and a worker that grades submissions in it and checks authors' exercises. */
export async function startGrading(database: Database, catalogue: Catalogue, concurrency: number): Promise<Worker> {
  await using started = new AsyncDisposableStack();
  const sandbox = started.adopt(new Sandbox({ processes: concurrency }), (each) => each.close());
  await sandbox.ready();

  const grader: Grader = async ({ exerciseId, filename, source, lang }) => {
    const exercise = (await catalogue.find(exerciseId))?.exercise;
    if (!exercise) throw new Error(`This worker has no exercise "${exerciseId}"`);
    return gradeSubmission(sandbox, exercise, { filename, source }, { lang: languageSchema.parse(lang) });
  };
  const { stopped } = started.use(await startWorker(database, grader, concurrency));
  started.use(await startChecking(database));
  const kept = started.move();
  return { stopped, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
