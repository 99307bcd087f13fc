import { resolvePath } from "../../engine/files/paths.ts";
import type { Plan } from "../../engine/plan/plan.ts";
import type { WireTable } from "../../engine/session/requests.ts";
import { structType } from "../../engine/types/data-type.ts";
import type { Table } from "../../engine/values/value.ts";
import { toWire } from "../../engine/values/wire.ts";
import type { Input } from "../datasets/dataset.ts";
import { filesOf, sparkFormat, sparkOptions } from "../datasets/files.ts";
import { asRead, wireRows } from "../datasets/tables.ts";
import type { Exercise } from "../exercises/exercise.ts";
import type { Scene } from "../guest/protocol.ts";

export const WORKING_FOLDER = "/home/student";

/** A world without inputs, on the exercise's clock. */
export function emptyScene({ clock, settings }: Exercise): Scene {
  return {
    files: {},
    workingFolder: WORKING_FOLDER,
    clock: { ...clock, ticking: false },
    seed: 1,
    settings,
    inline: [],
    wanted: [],
  };
}

/** What a student may see. It is also the scene of Run, so it holds nothing hidden. */
export function sampleScene(exercise: Exercise): Scene {
  return sceneOf(exercise, exercise.sampleTables);
}

/** The world in which the inputs hold `tables`, one for each, in their stored types. */
export function sceneOf(exercise: Exercise, tables: readonly Table[], { leftovers = false } = {}): Scene {
  const { inputs, sampleTables, tasks, answerKey } = exercise;
  const stored = [
    ...inputs.flatMap(({ storage }, i) => (storage ? [{ storage, table: tables[i] }] : [])),
    ...(leftovers ? answerKey.leftovers : []),
  ];
  const files = stored.flatMap(({ storage, table }) => filesOf(storage, table, exercise.timeZone));
  return {
    ...emptyScene(exercise),
    files: Object.fromEntries(files.map(([path, bytes]) => [resolvePath(path, WORKING_FOLDER), bytes])),
    inline: inputs.flatMap((input, i) =>
      input.storage ? [] : [{ sample: wireTable(sampleTables[i], input), rows: wireTable(tables[i], input) }],
    ),
    views: Object.fromEntries(inputs.map((input, i) => [input.name, viewOf(input, tables[i])])),
    wanted: tasks.map(({ place }) => place),
  };
}

function wireTable(stored: Table, input: Input): WireTable {
  const { fields } = input;
  const table = asRead(stored, input);
  return { ...table, columns: table.columns.map((column, i) => column.map((value) => toWire(value, fields[i].type))) };
}

function viewOf(input: Input, table: Table): Plan {
  const { storage, fields } = input;
  if (storage) {
    const [format, options] = [sparkFormat(storage), sparkOptions(storage)];
    return { kind: "read", format, paths: [storage.path], options, schema: structType(fields) };
  }
  return { kind: "rows", fields, rows: wireRows(asRead(table, input)) };
}
