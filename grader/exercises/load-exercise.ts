import { basename, dirname, parse } from "node:path";
import { SparkError } from "../../engine/errors.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { parseTimestamp } from "../../engine/time/text.ts";
import { checkZone } from "../../engine/time/zones.ts";
import { checkNames } from "../datasets/cells.ts";
import { loadData } from "../datasets/load-data.ts";
import { asTexts, leftoverOf } from "../datasets/load-inputs.ts";
import { completeTexts, LANGUAGES } from "../feedback/language.ts";
import { EXTENSIONS, PROGRAM_LANGUAGES } from "../program-languages.ts";
import { inputTables } from "../reports/display.ts";
import { TIME_ZONE_SETTING } from "../time-zone.ts";
import { BrokenExercise, type Exercise, type Mistake, type ProgramFile } from "./exercise.ts";
import { DISK } from "./file-source.ts";
import { Folder } from "./folder.ts";
import { taskOf } from "./load-task.ts";
import { exerciseSchema, ID, ID_ADVICE, type Manifest } from "./manifest.ts";
import { totalOf } from "./task.ts";
import type { Parsed, Spot } from "./yaml-file.ts";

export const MANIFEST = "exercise.yaml";

/** The exercise in a folder, which gives it its id. The folder above is its lab. */
export function loadExercise(path: string, source = DISK): Exercise {
  const id = basename(path);
  if (!ID.test(id)) throw new BrokenExercise(`${path}: the folder's name is the exercise's id, so ${ID_ADVICE}`);
  const folder = new Folder(path, source);
  const manifest = folder.yaml(MANIFEST, exerciseSchema);
  const { value, spot } = manifest;

  const statements = folder.translations("statement", ".md");
  const languages = LANGUAGES.filter((lang) => lang in statements);
  if (languages.length === 0) throw new BrokenExercise(`${path}: there is no statement. Add statement.md.`);

  const clock = clockOf(value.clock, spot.at("clock"));
  const settings = settingsOf(value.settings, spot.at("settings"));
  const timeZone = settings[TIME_ZONE_SETTING] ?? clock.timeZone;
  const { inputs, sample, datasets } = loadData(folder, manifest, timeZone);
  const tasks = spot
    .at("tasks")
    .entriesOf(value.tasks)
    .map(([name, task]) => taskOf(name, task, timeZone, spot.at("tasks", name)));
  const inputNames = inputs.map(({ name }) => name);
  return {
    id,
    path,
    lab: basename(dirname(path)),
    title: completeTexts(value.title),
    position: value.position,
    languages,
    statement: completeTexts(statements),
    hints: value.hints.map(completeTexts),
    starters: startersIn(folder),
    sample: inputTables(inputs, sample),
    inputs,
    sampleTables: sample,
    clock,
    settings,
    timeZone,
    tasks,
    maxScore: totalOf(tasks.map(({ points }) => points)),
    counterexamples: value.counterexamples,
    answerKey: {
      reference: folder.program("reference.py"),
      solutions: folder.programsIn("solutions"),
      mistakes: mistakesIn(folder, manifest),
      datasets,
      leftovers: value.leftovers.map((leftover, i) => leftoverOf(leftover, timeZone, spot.at("leftovers", i))),
      rules: rulesIn(folder, manifest, inputNames),
      equivalent: value.equivalent,
      files: folder.namesRead(),
      source,
    },
    // Last, when every file has been read.
    version: folder.version(),
  };
}

function startersIn(folder: Folder): Exercise["starters"] {
  const starters: Partial<Exercise["starters"]> = Object.fromEntries(
    PROGRAM_LANGUAGES.flatMap((language) => {
      const written = folder.translations("starter", EXTENSIONS[language]);
      return Object.keys(written).length > 0 ? [[language, completeTexts(written)]] : [];
    }),
  );
  if (!starters.python) throw new BrokenExercise(`${folder.path}: there is no starter. Add starter.py.`);
  return { ...starters, python: starters.python };
}

function clockOf({ now, zone }: Manifest["clock"], spot: Spot): Exercise["clock"] {
  try {
    checkZone(zone);
  } catch {
    throw spot.at("zone").error(`${zone} is not a time zone. Write one such as UTC or America/Sao_Paulo.`);
  }
  const micros = parseTimestamp(now, zone);
  if (micros === undefined) throw spot.at("now").error("write a date and a time, as in 2023-10-01T12:00:00.");
  return { now: Number(micros / 1000n), timeZone: zone };
}

function settingsOf(declared: Manifest["settings"], spot: Spot): Exercise["settings"] {
  const settings = asTexts(declared);
  for (const [key, value] of Object.entries(settings)) {
    try {
      defaultSemantics({ [key]: value });
    } catch (error) {
      throw error instanceof SparkError ? spot.at(key).error(error.message) : error;
    }
  }
  return settings;
}

function mistakesIn(folder: Folder, manifest: Parsed<Manifest>): Mistake[] {
  const explanations = manifest.value.mistakes;
  const spot = manifest.spot.at("mistakes");
  const programs = Map.groupBy(folder.programsIn("mistakes"), ({ filename }) => parse(filename).name);
  for (const [id, [{ filename }, namesake]] of programs) {
    if (namesake) throw spot.error(`${filename} and ${namesake.filename} have the same name. Rename one.`);
    if (!Object.hasOwn(explanations, id)) {
      throw spot.error(`${filename} has no explanation. Add one here, under the key ${id}.`);
    }
  }
  return spot.entriesOf(explanations).map(([id, explanation]) => {
    const program = programs.get(id)?.[0];
    if (!program) throw spot.at(id).error(`add mistakes/${id}.py, a program that makes this mistake.`);
    return { ...program, id, explanation: completeTexts(explanation) };
  });
}

function rulesIn(folder: Folder, { value, spot }: Parsed<Manifest>, inputs: string[]): Map<string, ProgramFile> {
  return new Map(
    Object.entries(value.tasks).flatMap(([id, { tests }]) => {
      if (!tests) return [];
      const here = spot.at("tasks", id, "tests");
      checkNames([tests.input], inputs, "input", here.at("input"));
      return [tests.right, ...tests.wrong].map((name) => [name, folder.program(folder.named(name, here))]);
    }),
  );
}
