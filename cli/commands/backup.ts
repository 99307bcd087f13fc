import { backUp } from "../../classroom/backup/back-up.ts";
import { FORMAT } from "../../classroom/backup/format.ts";
import { readSettings } from "../../classroom/settings.ts";
import { EXIT } from "../exit-status.ts";
import { stopSignal } from "../serving/stop-signal.ts";

function datedName(): string {
  return `faisca-${new Date().toISOString().replaceAll(/[-:]|\.\d+/g, "")}.jsonl.gz`;
}

export async function backup(file: string | undefined, options: { home?: string }): Promise<number> {
  const path = file ?? datedName();
  // Ctrl-C waits, so that a database started for this is stopped again.
  void stopSignal();
  await backUp(readSettings(options), path);
  console.log(`Wrote ${path} (backup format ${FORMAT.version}).`);
  return EXIT.passed;
}
