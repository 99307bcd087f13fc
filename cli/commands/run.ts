import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileMessage } from "../../grader/feedback/files/messages.ts";
import type { Limit, Outcome, Program, ProgramError, Scene } from "../../grader/guest/protocol.ts";
import { isProgramName } from "../../grader/hand-in/file-kinds.ts";
import { type HandedProgram, readProgram } from "../../grader/hand-in/read-program.ts";
import { HAND_IN_LIST } from "../../grader/program-languages.ts";
import { SandboxFault } from "../../grader/sandbox/fault.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { EXIT } from "../exit-status.ts";
import { onFiles } from "../file-errors.ts";
import { mountFolder } from "../running/data-folder.ts";
import { showingLastValue } from "../running/last-value.ts";
import { parseMoment } from "../running/moment.ts";
import { localLanguage } from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

export interface RunOptions {
  readonly data?: string;
  readonly now?: string;
  readonly format: "text" | "json";
}

interface Result extends Pick<Outcome, "stdout" | "stderr" | "error"> {
  readonly status: number;
}

/** One's own data may be larger than an exercise's. */
const ALLOWANCE = { cpuSeconds: 15, heapMegabytes: 1024 };
/** With fewer, another process would cost more to start than it saves. */
const FILES_PER_PROCESS = 40;
const NO_DATA = { files: {}, workingFolder: "/home/student" };

function programIn(filename: string, format: RunOptions["format"]): HandedProgram {
  if (!isProgramName(filename)) throw new UsageError(`${filename}: a program's name ends in ${HAND_IN_LIST}.`);
  const source = onFiles(() => readFileSync(filename));
  const program = readProgram({ filename, source }, format === "text" ? showingLastValue : undefined);
  if (!("code" in program)) return program;
  if (program.code.startsWith("empty-")) return { language: "python", source: "", locate: (line) => ({ line }) };
  throw new UsageError(`${filename}: ${fileMessage(program, localLanguage())}`);
}

/** With its place in the file, which for a notebook is a cell and a line of it. */
function located({ locate }: HandedProgram, error: ProgramError): ProgramError & { cell?: number } {
  return error.line === null ? error : { ...error, ...locate(error.line) };
}

function limitError(limit: Limit): ProgramError {
  const condition = `${limit.toUpperCase()}_LIMIT`;
  return { type: "LimitError", condition, message: `The program reached the ${limit} limit.`, line: null };
}

async function resultOf(sandbox: Sandbox, { language, source }: Program, scene: Scene): Promise<Result> {
  try {
    const outcome = await sandbox.use((isolate) => isolate.run({ language, source }, scene));
    const error = outcome.limit ? limitError(outcome.limit) : outcome.error;
    return { ...outcome, error, status: error ? EXIT.failed : EXIT.passed };
  } catch (fault) {
    if (!(fault instanceof SandboxFault)) throw fault;
    const error = { type: "InternalError", condition: "INTERNAL_ERROR", message: fault.message, line: null };
    return { stdout: "", stderr: "", error, status: EXIT.fault };
  }
}

function placeText(file: string, { line, cell }: ReturnType<typeof located>): string {
  if (line === null) return file;
  return cell === undefined ? `${file}:${line}` : `${file}, cell ${cell}, line ${line}`;
}

function printText(file: string, program: HandedProgram, { stdout, stderr, error }: Result): void {
  process.stdout.write(stdout);
  if (stderr) process.stderr.write(stderr);
  if (error === null) return;
  const code = error.line === null ? undefined : program.source.split("\n")[error.line - 1]?.trim();
  console.error(`${placeText(file, located(program, error))}: ${error.type}: ${error.message}`);
  if (code) console.error(`    ${code}`);
}

export async function run(files: string[], { data, now, format }: RunOptions): Promise<number> {
  const processes = Math.min(availableParallelism(), Math.ceil(files.length / FILES_PER_PROCESS));
  await using sandbox = new Sandbox({ processes, ...ALLOWANCE });
  const programs = files.map((file) => programIn(file, format));
  const clock = { now: now === undefined ? Date.now() : parseMoment(now), timeZone: "UTC", ticking: true };
  const scene = { ...(data === undefined ? NO_DATA : mountFolder(data)), clock, seed: 0, inline: [], wanted: [] };

  const results = programs.map((program) => resultOf(sandbox, program, scene));
  let status: number = EXIT.passed;
  for (const [i, file] of files.entries()) {
    const result = await results[i];
    status = Math.max(status, result.status);
    if (format === "json") {
      const error = result.error && located(programs[i], result.error);
      console.log(JSON.stringify({ file, stdout: result.stdout, error }));
      continue;
    }
    if (files.length > 1) console.log(`${i === 0 ? "" : "\n"}==> ${file} <==`);
    printText(file, programs[i], result);
  }
  return status;
}
