import { RESET_HOURS, resetByOperator } from "../../classroom/accounts/reset-links.ts";
import { issueToken } from "../../classroom/accounts/tokens.ts";
import { addUser, parseEmail, type Role } from "../../classroom/accounts/users.ts";
import { openDatabase, type Database } from "../../classroom/database/database.ts";
import { lastAddress } from "../../classroom/home.ts";
import { readSettings, type Settings } from "../../classroom/settings.ts";
import { EXIT } from "../exit-status.ts";
import { stopSignal } from "../serving/stop-signal.ts";

const DEFAULT_ADDRESS = "http://127.0.0.1:3000";

function openBriefly(settings: Settings): Promise<Database> {
  // Ctrl-C waits for these few seconds of work, so that a database started for them is stopped again.
  void stopSignal();
  return openDatabase(settings);
}

async function printResetLink(database: Database, { publicUrl, home }: Settings, email: string): Promise<void> {
  const { path } = await resetByOperator(database, email);
  const link = new URL(path, publicUrl ?? (await lastAddress(home)) ?? DEFAULT_ADDRESS);
  console.log(`This link sets the password of ${email}, once, within ${RESET_HOURS} hours:\n${link}`);
}

export async function userAdd(address: string, options: { role?: Role; token?: boolean; home?: string }) {
  const email = parseEmail(address);
  const settings = readSettings(options);
  await using database = await openBriefly(settings);
  const user = await addUser(database, email, options.role);
  console.log(`${user.existed ? "Kept" : "Added"} ${user.email} (${user.role}).`);
  if (!user.canSignIn) await printResetLink(database, settings, email);
  else if (!user.verified) {
    console.log(
      "Whoever signed up with that address holds it. If in doubt, give its owner a link from `faisca user reset`.",
    );
  }
  if (options.token) console.log(`API token, shown only now:\n${await issueToken(database, user)}`);
  return EXIT.passed;
}

export async function userReset(address: string, options: { home?: string }) {
  const email = parseEmail(address);
  const settings = readSettings(options);
  await using database = await openBriefly(settings);
  await printResetLink(database, settings, email);
  return EXIT.passed;
}
