import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { LANGUAGES } from "../grader/feedback/language.ts";
import { HAND_IN_LIST } from "../grader/program-languages.ts";
import manifest from "../package.json" with { type: "json" };
import { EXIT, reportFailure } from "./exit-status.ts";
import { FORMAT_NAMES } from "./grading/format-names.ts";

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);
const format = (names: readonly string[]) => choice("--format <format>", "how to print", names).default("text");
const exercises = () =>
  new Option("--exercises <dir>", "a folder of labs, a lab or an exercise (default: those that come with Faísca)");
const lang = () => choice("--lang <lang>", "the language of the feedback (default: the locale's)", LANGUAGES);
const noCounterexamples = () => new Option("--no-counterexamples", "show no input but the sample, as for an exam");
const home = () => new Option("--home <dir>", "the folder of the server's data (default: $FAISCA_HOME, or .faisca)");

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(text);
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

/** Adds one `--save` to those before it. */
function savedFile(text: string, earlier: readonly unknown[] = []) {
  const [, format, file] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  if (FORMAT_NAMES.some((name) => name === format)) return [...earlier, { format, file }];
  throw new InvalidArgumentError(`Write it as csv=grades.csv. The formats are ${FORMAT_NAMES.join(", ")}.`);
}

function finish(status: number): void {
  process.exitCode = status;
}

/** A command loads only when it is called, so that `faisca run` pays for no database or site. */
function lazily<Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<number>>) {
  return async (...args: Args) => {
    const command = await load();
    finish(await command(...args));
  };
}

const faisca = new Command("faisca")
  .description("Runs and grades PySpark, with no JVM")
  .version(manifest.version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

/** A command with the options that `grade` and `grade-repo` share. */
const grading = (name: string) =>
  faisca
    .command(name)
    .addOption(lang())
    .addOption(format(FORMAT_NAMES))
    .option("--save <format=file>", "also write a file in that format; may be repeated", savedFile)
    .addOption(choice("--separator <mark>", "between the fields of a CSV (default: the locale's)", [",", ";"]))
    .addOption(noCounterexamples())
    .option("--jobs <n>", "how many files to grade at once (default: one for each core)", wholeNumber)
    .addOption(exercises());

faisca
  .command("run")
  .description("run programs, each in a fresh state")
  .argument("<file...>", `programs: ${HAND_IN_LIST}`)
  .option("--data <dir>", "their working folder; what they write stays in memory (default: an empty one)")
  .option("--now <iso>", "what the clock reads, such as 2023-10-01T12:00:00Z (default: the present)")
  .addOption(format(["text", "json"]))
  .action(lazily(async () => (await import("./commands/run.ts")).run));

grading("grade")
  .description("grade answers to an exercise, from one student or a whole class")
  .argument("<exercise>", "its id, as `faisca list` gives it")
  .argument("<path...>", "files, folders of them, or the zip that Moodle or Canvas gives")
  .action(lazily(async () => (await import("./commands/grade.ts")).grade));

grading("grade-repo")
  .description("grade one student's answers to several exercises")
  .argument("[dir]", "a folder or a zip", ".")
  .option("--require <id...>", "exercises or labs to grade (default: the map's, or those that files are named after)")
  .option("--map <file>", "which file answers which exercise (default: faisca.yaml in the folder)")
  .action(lazily(async () => (await import("./commands/grade-repo.ts")).gradeRepo));

faisca
  .command("gradescope")
  .description("build a Gradescope autograder")
  .argument("[id...]", "the exercises or labs that it grades (default: the map's)")
  .option("-o, --output <file>", "the zip to write", "autograder.zip")
  .option("--map <file>", "which file answers which exercise")
  .addOption(lang())
  .addOption(noCounterexamples())
  .addOption(exercises())
  .action(lazily(async () => (await import("./commands/gradescope.ts")).gradescope));

faisca
  .command("list")
  .description("list the exercises")
  .addOption(format(["text", "json"]))
  .addOption(exercises())
  .action(lazily(async () => (await import("./commands/list.ts")).list));

faisca
  .command("check")
  .description("tell whether exercises can be trusted")
  .argument("[target...]", "ids of exercises or labs, or their folders (default: every exercise)")
  .option("--spark", "also run each reference on this machine's PySpark")
  .addOption(exercises())
  .action(lazily(async () => (await import("./commands/check.ts")).check));

faisca
  .command("new")
  .description("write an exercise to start from")
  .argument("<dir>", "its folder, whose name is its id")
  .option("--reference <file>", "a right answer in Python, which reads the data")
  .option("--data <file>", "the data: CSV, JSON or Parquet")
  .option(
    "--answer <name>",
    "the variable that holds the answer; repeat it for several tasks (default: the last that the reference assigns)",
    (name, earlier: readonly string[] = []) => [...earlier, name],
  )
  .action(lazily(async () => (await import("./commands/new.ts")).newExercise));

faisca
  .command("serve")
  .description("start the site, its database and its workers")
  .option("--port <n>", "the port to listen on; 0 takes a free one", port, 3000)
  .option("--host <host>", "the address to listen on", "127.0.0.1")
  .addOption(home())
  .addOption(exercises())
  .action(lazily(async () => (await import("./commands/serve.ts")).serve));

faisca
  .command("worker")
  .description("grade the submissions that a server has queued")
  .addOption(home())
  .addOption(exercises())
  .action(lazily(async () => (await import("./commands/worker.ts")).worker));

faisca
  .command("backup")
  .description("write all of a server's data to one file, even while it runs")
  .argument("[file]", "the file to write (default: faisca-TIME.jsonl.gz)")
  .addOption(home())
  .action(lazily(async () => (await import("./commands/backup.ts")).backup));

faisca
  .command("restore")
  .description("load a backup into an empty data folder or database")
  .argument("<file>", "a backup, from this release or an earlier one")
  .addOption(home())
  .action(lazily(async () => (await import("./commands/restore.ts")).restore));

const user = faisca.command("user").description("manage accounts");

user
  .command("add")
  .description("add an account, or keep one that exists")
  .argument("<email>")
  .addOption(
    choice("--role <role>", "an instructor creates courses and exercises (default: the account's own, or student)", [
      "student",
      "instructor",
    ]),
  )
  .option("--token", "print a new API token as the last line")
  .addOption(home())
  .action(lazily(async () => (await import("./commands/user.ts")).userAdd));

user
  .command("reset")
  .description("print a one-time link that sets an account's password")
  .argument("<email>")
  .addOption(home())
  .action(lazily(async () => (await import("./commands/user.ts")).userReset));

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error) => {
  if ("code" in error && error.code === "EPIPE") process.stdout.destroy();
  else finish(EXIT.fault);
});

try {
  await faisca.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) finish(error.exitCode === 0 ? EXIT.passed : EXIT.usage);
  else finish(await reportFailure(error));
}
