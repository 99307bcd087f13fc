import { dirname, join, posix } from "node:path";
import type { Lab } from "../exercises/exercise.ts";
import { filesUnder } from "../files-under.ts";
import { emptyScene, sampleScene, WORKING_FOLDER } from "../grading/scenes.ts";
import type { Scene } from "../guest/protocol.ts";

/** The files in this folder of a lab are in the working folder of its examples. */
const LESSON_FILES = "lesson-files";

export function folderOf({ exercises }: Lab): string {
  return dirname(exercises[0].path);
}

/** The world of a lab's examples, on its first exercise's clock. It holds nothing hidden. */
export function lessonScene(lab: Lab): Scene {
  const empty = emptyScene(lab.exercises[0]);
  const own = filesUnder(join(folderOf(lab), LESSON_FILES));
  // Where two have a file at one path, the last entry wins: the lesson's own, or else the earliest exercise's.
  const files = [
    ...lab.exercises.toReversed().flatMap((exercise) => Object.entries(sampleScene(exercise).files)),
    ...own.map(([path, bytes]) => [posix.join(WORKING_FOLDER, path), bytes] as const),
  ];
  return { ...empty, files: Object.fromEntries(files), clock: { ...empty.clock, ticking: true } };
}
