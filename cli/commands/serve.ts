import { createAuth } from "../../classroom/accounts/auth.ts";
import { openEntrance } from "../../classroom/accounts/entrance.ts";
import { setupPath } from "../../classroom/accounts/link-paths.ts";
import { Inspector } from "../../classroom/authoring/inspector.ts";
import { shareClassroom } from "../../classroom/classroom.ts";
import { openDatabase } from "../../classroom/database/database.ts";
import { Catalogue } from "../../classroom/exercises/catalogue.ts";
import { rememberAddress, storedSecret } from "../../classroom/home.ts";
import { logEvent, startLog } from "../../classroom/log.ts";
import { Practice } from "../../classroom/practice/practice.ts";
import { startGrading } from "../../classroom/queue/grading.ts";
import { readSettings } from "../../classroom/settings.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { EXIT } from "../exit-status.ts";
import { runUntilStopped, stopSignal } from "../serving/stop-signal.ts";
import { WebServer } from "../serving/web-server.ts";

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly home?: string;
  readonly exercises?: string;
}

export async function serve(options: ServeOptions): Promise<number> {
  const stop = stopSignal();
  const settings = readSettings(options);
  const { home, publicUrl, workers, signIn } = settings;

  await using web = new WebServer();
  await web.listen(options.host, options.port);
  const secret = settings.secret ?? (await storedSecret(home, "session-secret"));
  const metricsToken = await storedSecret(home, "metrics-token");
  using _log = startLog();
  const curriculum = await loadCurriculum(options.exercises);
  const openSite = await web.prepareSite();

  await using database = await openDatabase(settings);
  await using practice = new Practice(curriculum, { runsStudents: workers > 0 });
  using inspector = new Inspector();
  const catalogue = new Catalogue(curriculum, database);
  const entrance = await openEntrance(database, secret, signIn);
  shareClassroom({
    database,
    curriculum,
    catalogue,
    practice,
    inspector,
    publicUrl,
    metricsToken,
    auth: createAuth(database, secret, publicUrl, signIn.provider),
    entrance,
  });
  await using worker = workers > 0 ? await startGrading(database, catalogue, workers) : undefined;
  const address = publicUrl ?? web.url;
  await rememberAddress(home, address);
  openSite();
  logEvent("Serving", { address: web.url, workers });
  console.log(`Faísca is ready at ${publicUrl ? `${publicUrl}, through ` : ""}${web.url} (Ctrl-C stops it)`);
  if (entrance.setupSecret) {
    console.log(
      `There is no instructor yet. This link makes the first:\n${new URL(setupPath(entrance.setupSecret), address)}`,
    );
  }

  await runUntilStopped(stop, worker);
  // Requests that are under way still need the database.
  await web[Symbol.asyncDispose]();
  return EXIT.passed;
}
