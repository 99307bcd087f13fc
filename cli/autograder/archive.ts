import { existsSync, globSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { strToU8, type Zippable, zipSync } from "fflate";
import { stringify } from "yaml";
import type { Exercise } from "../../grader/exercises/exercise.ts";
import { packageRoot } from "../../grader/package-root.ts";
import { type Assignment, MAP_FILE } from "../grading/assignment.ts";

/** The command line, and all that it takes to build the runtime. There is no site in it, and no database. */
const SOURCES = ["package.json", "tsconfig.json", "{bin,dist/cli,engine,grader,scripts}/**"];
/** An installed package has it in dist. */
const LOCK_FILE = "package-lock.json";
const SCRIPTS = ["setup.sh", "run_autograder"];
/** Unix as the system that made it, and the mode rwxr-xr-x. */
const EXECUTABLE = { os: 3, attrs: 0o100755 * 2 ** 16 };

/** A Gradescope autograder that runs `faisca grade-repo` on the assignment, with these further options. */
export function autograderZip(assignment: Assignment, options: readonly string[]): Uint8Array {
  const root = packageRoot();
  const exercises = [...assignment.keys()];
  const files: Zippable = {
    "options.txt": strToU8([...options, "--require", ...exercises.map(({ id }) => id), ""].join("\n")),
    [MAP_FILE]: strToU8(stringify(mapOf(assignment))),
    [`faisca/${LOCK_FILE}`]: readFileSync(join(root, existsSync(join(root, LOCK_FILE)) ? "" : "dist", LOCK_FILE)),
  };
  for (const name of SCRIPTS) {
    const script = readFileSync(join(root, "cli", "autograder", name), "utf8");
    // A checkout on Windows may have given it line ends that bash refuses.
    files[name] = [strToU8(script.replaceAll("\r", "")), EXECUTABLE];
  }
  for (const path of globSync(SOURCES, { cwd: root, exclude: ["**/__pycache__"] })) {
    if (statSync(join(root, path)).isFile()) {
      files[`faisca/${path.replaceAll("\\", "/")}`] = readFileSync(join(root, path));
    }
  }
  return zipSync({ ...files, ...Object.fromEntries(exercises.flatMap(filesOf)) });
}

function mapOf(assignment: Assignment): Record<string, string[]> {
  const map = new Map<string, string[]>();
  for (const [{ id }, paths] of assignment) for (const path of paths) map.set(path, [...(map.get(path) ?? []), id]);
  return Object.fromEntries(map);
}

/** Only what the exercise is made of: the folder above it may be anything, such as its author's home. */
function filesOf({ id, lab, path, answerKey }: Exercise): [string, Uint8Array][] {
  // A lab's folder with no name, or a hidden one, would not be loaded.
  const folder = `faisca/exercises/${lab.replace(/^\.|^$/, "_")}/${id}`;
  return answerKey.files.map((name) => [posix.join(folder, name), readFileSync(join(path, name))]);
}
