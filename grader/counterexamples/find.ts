import type { Table } from "../../engine/values/value.ts";
import type { Evidence } from "../grading/evidence.ts";
import { errorsOf, inOneIsolate, type ReadAnswer, runIn } from "../grading/runs.ts";
import { sceneOf } from "../grading/scenes.ts";
import type { Program } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { dependsOnRows, type Failure, failureOf, sameFailure, type Subject } from "./failure.ts";
import { isGenerated, materialOf } from "./material.ts";
import { OutOfTime, Prober } from "./prober.ts";
import { MOST_ROWS, type Search, shrink } from "./shrink.ts";
import { fingerprint, rowCount, rowKeys, type Specimen } from "./specimen.ts";

/** With no more rows than this, other datasets are not searched for a smaller one. */
const FEW_ROWS = 3;
const MOST_SHRINKS = 3;
const CONFIRMING_CPU_SECONDS = 2;

interface Candidate {
  readonly subject: Subject;
  readonly specimen: Specimen;
  readonly failure: Failure;
  readonly expected: Table;
}

/** A small input, and what a program made of it in an isolate that saw nothing else. */
export interface Found extends Candidate {
  readonly answer: ReadAnswer;
}

/** A wrong task, and the trials that it is wrong on. */
interface Lead {
  readonly subject: Subject;
  readonly wrongOn: readonly number[];
}

const searchesByMistake = new WeakMap<Program, Map<string, Candidate[]>>();

/**
 * A counterexample for as many as possible of the tasks at `indices`, within `cpuSeconds` of searching. `mistake` is
 * the known one that the program behaves as, in all those tasks.
 */
export async function findCounterexamples(
  sandbox: Sandbox,
  evidence: Evidence,
  program: Program,
  indices: readonly number[],
  cpuSeconds: number,
  mistake?: Program,
): Promise<Found[]> {
  const leads = indices.flatMap((index) => leadOf(evidence, index) ?? []);
  if (leads.length === 0 || evidence.exercise.inputs.length === 0) return [];
  const searchOn = (failing: Program) => candidatesOf(sandbox, evidence, failing, leads, cpuSeconds);

  // A class makes the same few mistakes, so each is searched once. An error is tied to a line of its own program.
  if (mistake && evidence.runs.flatMap(errorsOf).length === 0) {
    const searches = searchesByMistake.get(mistake) ?? new Map<string, Candidate[]>();
    const key = JSON.stringify([cpuSeconds, leads.map(({ subject, wrongOn }) => [subject.index, wrongOn])]);
    const candidates = searches.get(key) ?? (await searchOn(mistake));
    searchesByMistake.set(mistake, searches.set(key, candidates));
    const found = await confirmed(sandbox, evidence, program, candidates);
    if (found.length === candidates.length) return found;
  }
  return confirmed(sandbox, evidence, program, await searchOn(program));
}

async function candidatesOf(
  sandbox: Sandbox,
  evidence: Evidence,
  program: Program,
  leads: readonly Lead[],
  cpuSeconds: number,
): Promise<Candidate[]> {
  const { exercise, trials } = evidence;
  const material = await materialOf(sandbox, exercise, trials);

  // Not the isolate that graded: that one has seen the generated rows, and could spell them out by where it fails.
  const candidates: Candidate[] = [];
  await sandbox.use(async (students, authors) => {
    const prober = new Prober(exercise, program, runIn(students), runIn(authors));
    try {
      for (const { subject, wrongOn } of leads) {
        const wrongOnGenerated = wrongOn.some((i) =>
          exercise.answerKey.datasets[i].sources.every(({ kind }) => kind !== "written"),
        );
        const candidate = await bestCandidate({ exercise, material, prober, subject, wrongOnGenerated }, wrongOn);
        if (candidate) candidates.push(candidate);
      }
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
  }, cpuSeconds);
  return withinAllowance(candidates, evidence);
}

function leadOf({ exercise, trials, runs }: Evidence, index: number): Lead | undefined {
  const subject = { task: exercise.tasks[index], index, stopsOnSample: runs[0].error !== null };
  const failures = runs.map((run, i) => failureOf(subject, trials[i].expected[index], run));
  const wrongOn = [...failures.keys()].filter((i) => failures[i]);
  const [onSample] = failures;
  if (subject.task.tests || wrongOn.length === 0 || (onSample && !dependsOnRows(onSample))) return undefined;
  return { subject, wrongOn };
}

async function bestCandidate(search: Search, wrongOn: readonly number[]): Promise<Candidate | undefined> {
  const { exercise, material, prober, subject } = search;
  const { datasets, leftovers } = exercise.answerKey;
  // Written rows first: they are few, and each was chosen to make a point.
  const starts = wrongOn
    .toSorted((a, b) => Number(isGenerated(datasets[a])) - Number(isGenerated(datasets[b])))
    .flatMap((i) => material.sources[i].map((tables) => ({ tables, leftovers: i > 0 && leftovers.length > 0 })));
  let best: Candidate | undefined;
  let shrinks = 0;
  for (const start of starts) {
    const failure = await prober.failure(subject, start);
    if (!failure) continue;
    const specimen = await shrink(search, start, failure);
    const expected = specimen && (await prober.expected(subject, specimen));
    if (expected && (!best || rowCount(specimen) < rowCount(best.specimen))) {
      best = { subject, specimen, failure, expected };
    }
    shrinks++;
    if (shrinks === MOST_SHRINKS || (best && rowCount(best.specimen) <= FEW_ROWS)) break;
  }
  return best;
}

/** A program chooses where it fails, and so which rows are shown. A whole report shows only so many beyond the sample. */
function withinAllowance(candidates: readonly Candidate[], { exercise }: Evidence): Candidate[] {
  const sample = new Set(rowKeys(exercise.sampleTables));
  const allowed: Candidate[] = [];
  for (const candidate of candidates) {
    const shown = new Set([...allowed, candidate].flatMap(({ specimen }) => rowKeys(specimen.tables)));
    if (shown.difference(sample).size <= MOST_ROWS) allowed.push(candidate);
  }
  return allowed;
}

/** All that is shown of the program comes from these runs, each in an isolate that sees the one specimen alone. */
async function confirmed(sandbox: Sandbox, { exercise }: Evidence, program: Program, candidates: readonly Candidate[]) {
  const found: Found[] = [];
  for (const group of Map.groupBy(candidates, ({ specimen }) => fingerprint(specimen)).values()) {
    const { tables, leftovers } = group[0].specimen;
    const scene = sceneOf(exercise, tables, { leftovers });
    const run = await inOneIsolate(sandbox, (runProgram) => runProgram(program, scene), CONFIRMING_CPU_SECONDS);
    for (const candidate of group) {
      const failure = failureOf(candidate.subject, candidate.expected, run);
      if (failure && sameFailure(candidate.failure, failure)) {
        found.push({ ...candidate, failure, answer: run.answers[candidate.subject.index] });
      }
    }
  }
  return found;
}
