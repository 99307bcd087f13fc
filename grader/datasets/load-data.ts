import { posix } from "node:path";
import { type Table, tableOfRows } from "../../engine/values/value.ts";
import type { Folder } from "../exercises/folder.ts";
import { dataSchema, type Manifest } from "../exercises/manifest.ts";
import type { Parsed, Spot } from "../exercises/yaml-file.ts";
import { checkNames, rowOf } from "./cells.ts";
import type { Dataset, Input, RowSource } from "./dataset.ts";
import type { DataDeclaration } from "./declarations.ts";
import { generateRows } from "./generate.ts";
import { inputOf } from "./load-inputs.ts";
import { tieAdvice, TieKeeper } from "./ties.ts";

export interface Data {
  readonly inputs: readonly Input[];
  /** One table for each input. */
  readonly sample: readonly Table[];
  /** The sample, then the hidden ones. */
  readonly datasets: readonly Dataset[];
}

/** `from` is the declaring file's folder, as seen from the exercise's. */
type Layer = Parsed<DataDeclaration> & { readonly from: string };

/** What a layer declares under one name. */
interface Entry<T> extends Parsed<T> {
  readonly name: string;
  readonly from: string;
}

/** Reads the shared data file, if there is one, and then what the manifest adds or replaces, by name. */
export function loadData(folder: Folder, manifest: Parsed<Manifest>, timeZone: string): Data {
  const layers: Layer[] = [{ ...manifest, from: "." }];
  const shared = manifest.value.data;
  if (shared !== undefined) {
    const file = folder.named(shared, manifest.spot.at("data"));
    layers.unshift({ ...folder.yaml(file, dataSchema), from: posix.dirname(file) });
  }

  const inputs = inputsIn(layers, timeZone);
  const names = inputs.map(({ name }) => name);
  for (const { value, spot } of layers) {
    checkNames(Object.keys(value.sample ?? {}), names, "input", spot.at("sample"));
    checkNames(Object.keys(value.ties), names, "input", spot.at("ties"));
  }

  const sampleRows = merged(layers, "sample", (value) => value.sample ?? {});
  const sample = inputs.map((input) => {
    const rows = sampleRows.find(({ name }) => name === input.name);
    if (!rows) throw manifest.spot.at("sample").error(`add the sample's rows for the input ${input.name}.`);
    return writtenTable(rows.value, input, rows.spot);
  });
  const sampleSources = sample.map((table): RowSource => ({ kind: "written", table }));

  const hidden = merged(layers, "hidden", (value) => value.hidden).map((dataset) => {
    checkNames(Object.keys(dataset.value), names, "input", dataset.spot);
    const sources = inputs.map((input, i) => sourceIn(dataset, input, folder) ?? sampleSources[i]);
    return { name: dataset.name, sources };
  });
  return { inputs, sample, datasets: [{ name: "sample", sources: sampleSources }, ...hidden] };
}

function inputsIn(layers: readonly Layer[], timeZone: string): Input[] {
  const ties = merged(layers, "ties", (value) => value.ties);
  const inputs: Input[] = [];
  for (const { name, value, spot } of merged(layers, "inputs", (data) => data.inputs)) {
    const input = inputOf(name, value, spot);
    const rival = input.storage && inputs.find(({ storage }) => storage?.path === value.path);
    if (rival) throw spot.at("path").error(`the input ${rival.name} has this path too. Give each its own.`);
    const columns = input.fields.map((each) => each.name);
    const rules = ties.find((each) => each.name === name);
    rules?.value.forEach(({ on, agree }, i) => checkNames([...on, ...agree], columns, "column", rules.spot.at(i)));
    inputs.push({ ...input, ties: rules?.value ?? [], timeZone });
  }
  return inputs;
}

/** Undefined where the dataset leaves the input out. */
function sourceIn(
  dataset: Entry<DataDeclaration["hidden"][string]>,
  input: Input,
  folder: Folder,
): RowSource | undefined {
  if (!Object.hasOwn(dataset.value, input.name)) return undefined;
  const declared = dataset.value[input.name];
  const spot = dataset.spot.at(input.name);
  if (Array.isArray(declared)) return { kind: "written", table: writtenTable(declared, input, spot) };
  if ("program" in declared) {
    const file = folder.named(posix.join(dataset.from, declared.program), spot.at("program"));
    return { kind: "program", program: folder.program(file), seed: declared.seed };
  }
  // One row now finds a bad recipe while the author is looking; the rest wait until something is graded.
  generateRows({ ...declared, generate: 1 }, input, spot);
  return {
    kind: "generated",
    generate: (seed) => generateRows({ ...declared, seed }, input, spot),
    seed: declared.seed,
  };
}

/** The entries under `key` in all layers. A later layer's replaces an earlier one's of the same name. */
function merged<T>(
  layers: readonly Layer[],
  key: string,
  mappingIn: (data: DataDeclaration) => Record<string, T>,
): Entry<T>[] {
  const entries = new Map<string, Entry<T>>();
  for (const { value: data, spot, from } of layers) {
    for (const [name, value] of spot.at(key).entriesOf(mappingIn(data))) {
      entries.set(name, { name, value, spot: spot.at(key, name), from });
    }
  }
  return [...entries.values()];
}

function writtenTable(written: readonly unknown[], input: Input, spot: Spot): Table {
  const ties = new TieKeeper(input);
  const rows = written.map((each, i) => {
    const row = rowOf(each, input.storedFields, input.timeZone, spot.at(i));
    const broken = ties.add(row);
    if (broken) throw spot.at(i).error(tieAdvice(broken));
    return row;
  });
  return tableOfRows(input.storedFields, rows);
}
