import { restore as restoreBackup } from "../../classroom/backup/restore.ts";
import { readSettings } from "../../classroom/settings.ts";
import { EXIT } from "../exit-status.ts";
import { stopSignal } from "../serving/stop-signal.ts";

export async function restore(file: string, options: { home?: string }): Promise<number> {
  // Ctrl-C waits, so that a database started for this is stopped again.
  void stopSignal();
  const { createdAt, version } = await restoreBackup(readSettings(options), file);
  console.log(`Restored the backup of ${createdAt} (backup format ${version}).`);
  return EXIT.passed;
}
