import { openDatabase } from "../../classroom/database/database.ts";
import { SetupError } from "../../classroom/errors.ts";
import { Catalogue } from "../../classroom/exercises/catalogue.ts";
import { logEvent, startLog } from "../../classroom/log.ts";
import { startGrading } from "../../classroom/queue/grading.ts";
import { readSettings } from "../../classroom/settings.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { EXIT } from "../exit-status.ts";
import { runUntilStopped, stopSignal } from "../serving/stop-signal.ts";

export async function worker(options: { home?: string; exercises?: string }): Promise<number> {
  const stop = stopSignal();
  const settings = readSettings(options);
  if (settings.workers === 0) throw new SetupError("FAISCA_WORKERS is 0, so this worker would grade nothing.");
  const curriculum = await loadCurriculum(options.exercises);

  using _log = startLog();
  await using database = await openDatabase(settings);
  await using grading = await startGrading(database, new Catalogue(curriculum, database), settings.workers);
  logEvent("Grading", { workers: settings.workers });
  console.log(`Faísca is grading, ${settings.workers} at a time (Ctrl-C stops it)`);
  await runUntilStopped(stop, grading);
  return EXIT.passed;
}
