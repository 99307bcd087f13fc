import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { z } from "zod";
import type { Curriculum, Exercise } from "../../grader/exercises/exercise.ts";
import { parseYaml } from "../../grader/exercises/yaml-file.ts";
import { sourceText } from "../../grader/hand-in/source-text.ts";
import { onFiles } from "../file-errors.ts";
import { UsageError } from "../usage-error.ts";

/** The exercises that a repository must answer, each with the paths that a map gives it. */
export type Assignment = ReadonlyMap<Exercise, readonly string[]>;

export const MAP_FILE = "faisca.yaml";

const ids = z.union([z.string(), z.array(z.string()).min(1)], "give an exercise's id, or a list of ids.");
const mapSchema = z.record(z.string(), ids, "write a line for each file, such as `lab1/ages.py: age-in-years`.");
const WHERE_TO_LOOK = "`faisca list` gives their ids. For your own exercises, add --exercises DIR.";
const unknown = (id: string) => `There is no exercise "${id}". ${WHERE_TO_LOOK}`;

export function exerciseNamed({ exercises }: Curriculum, id: string): Exercise {
  const exercise = exercises.find((each) => each.id === id);
  if (!exercise) throw new UsageError(unknown(id));
  return exercise;
}

/** Files to exercises, as written in `file`. */
export function parseMap(
  curriculum: Curriculum,
  file: string,
  bytes: Uint8Array = onFiles(() => readFileSync(file)),
): Assignment {
  const { value, spot } = parseYaml(file, sourceText(bytes), mapSchema);
  const assignment = new Map<Exercise, string[]>();
  for (const [written, named] of Object.entries(value)) {
    for (const id of [named].flat()) {
      const exercise = curriculum.exercises.find((each) => each.id === id);
      if (!exercise) throw spot.at(written).error(unknown(id));
      assignment.set(exercise, [...(assignment.get(exercise) ?? []), posix.normalize(written.replaceAll("\\", "/"))]);
    }
  }
  return assignment;
}

/** The named exercises and those of the named labs; with no names, those of the map. */
export function assignmentOf(
  curriculum: Curriculum,
  names: readonly string[],
  map: Assignment = new Map(),
): Assignment {
  if (names.length === 0) return map;
  const exercises = names.flatMap((name) => {
    const exercise = curriculum.exercises.find(({ id }) => id === name);
    const named = exercise ? [exercise] : curriculum.labs.find(({ id }) => id === name)?.exercises;
    if (!named) throw new UsageError(`There is no exercise or lab "${name}". ${WHERE_TO_LOOK}`);
    return named;
  });
  return new Map(exercises.map((exercise) => [exercise, map.get(exercise) ?? []]));
}
