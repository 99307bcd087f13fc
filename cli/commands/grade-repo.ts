import { basename, join, posix, resolve } from "node:path";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import type { Curriculum } from "../../grader/exercises/exercise.ts";
import { MANIFEST } from "../../grader/exercises/load-exercise.ts";
import type { Entry } from "../../grader/hand-in/entry.ts";
import { isProgramName } from "../../grader/hand-in/file-kinds.ts";
import { candidatesFor } from "../../grader/hand-in/repository.ts";
import { type Assignment, assignmentOf, MAP_FILE, parseMap } from "../grading/assignment.ts";
import { gradeAll, type GradeOptions } from "../grading/grade-all.ts";
import { entriesIn, within } from "../grading/submission-files.ts";
import { UsageError } from "../usage-error.ts";

export interface GradeRepoOptions extends GradeOptions {
  readonly map?: string;
  readonly require?: readonly string[];
}

export async function gradeRepo(dir: string, options: GradeRepoOptions): Promise<number> {
  const curriculum = await loadCurriculum(options.exercises);
  const entries = withoutExercises(await entriesIn(dir));
  const map = options.map === undefined ? await ownMap(curriculum, dir, entries) : parseMap(curriculum, options.map);
  const asked = assignmentOf(curriculum, options.require ?? [], map);
  const answered = answeredIn(curriculum, entries);
  const assignment = asked.size > 0 ? asked : answered;
  if (assignment.size === 0) {
    throw new UsageError(
      `${dir}: no file here is named after an exercise, as in ${curriculum.exercises[0].id}.py. Rename one, or add a ${MAP_FILE}.`,
    );
  }
  const student = { name: basename(resolve(dir)) };
  const alone = asked.size === 1 && answered.size === 0;
  const handIns = [...assignment].map(([exercise, paths]) => {
    const found = candidatesFor({ id: exercise.id, paths }, entries, alone && paths.length === 0);
    const files = found.length > 0 ? found : [missing(paths.at(0) ?? `${exercise.id}.py`)];
    return { exercise, student, files: files.map((file) => within(dir, file)) };
  });
  return gradeAll(handIns, options);
}

/** A repository may hold its exercises, whose references are no student's work. */
function withoutExercises(entries: readonly Entry[]): Entry[] {
  const manifests = entries.filter(({ path }) => path.endsWith(`/${MANIFEST}`));
  const folders = manifests.map(({ path }) => `${posix.dirname(path)}/`);
  return entries.filter(({ path }) => !folders.some((folder) => path.startsWith(folder)));
}

async function ownMap(curriculum: Curriculum, dir: string, entries: readonly Entry[]): Promise<Assignment | undefined> {
  const bytes = await entries.find(({ path }) => path === MAP_FILE)?.read();
  if (bytes && "code" in bytes) throw new UsageError(`${join(dir, MAP_FILE)}: this file cannot be read.`);
  return bytes && parseMap(curriculum, join(dir, MAP_FILE), bytes);
}

function answeredIn({ exercises }: Curriculum, entries: readonly Entry[]): Assignment {
  const programs = entries.filter(({ path }) => isProgramName(path));
  const answered = exercises.filter(({ id }) => candidatesFor({ id, paths: [] }, programs, false).length > 0);
  return new Map(answered.map((exercise) => [exercise, []]));
}

function missing(name: string): Entry {
  return { path: name, read: async () => ({ code: "missing-file", params: { name } }) };
}
