import { isCollection, isMap, isScalar, isSeq, type Document } from "yaml";
import type { Changes, Files } from "../../grader/authoring/files.ts";
import { documentOf, freeName, itemsAt, keysAt, MANIFEST, setEntry, textAt, yamlOf } from "./manifest.ts";
import { below, flowNode, nodeAt, type Spot } from "./spot.ts";

export interface Column {
  readonly name: string;
  readonly type: string;
}

/** An exercise's inputs and datasets, in its manifest and in the data file that the manifest may name. */
export class DataSheets {
  /** By their files' paths, the manifest last: what it declares replaces the other's. */
  readonly #documents = new Map<string, Document>();
  readonly #manifest: Document;

  private constructor(manifest: Document, files: Files) {
    const file = textAt(manifest, ["data"]);
    const shared = Object.hasOwn(files, file) && documentOf(files[file]);
    this.#manifest = manifest;
    if (shared) this.#documents.set(file, shared);
    this.#documents.set(MANIFEST, manifest);
  }

  static of(files: Files): DataSheets | undefined {
    const manifest = documentOf(files[MANIFEST]);
    return manifest && new DataSheets(manifest, files);
  }

  /** The files that `alter` changes. */
  changesBy(alter: () => void): Changes {
    const texts = () => [...this.#documents].map(([file, document]) => [file, yamlOf(document)]);
    const before = texts();
    alter();
    return Object.fromEntries(texts().filter(([, text], i) => text !== before[i][1]));
  }

  named(key: "inputs" | "sample" | "hidden"): Map<string, Spot> {
    const all = [...this.#documents.values()].flatMap((document) =>
      keysAt(document, [key]).map((name) => [name, { document, path: [key, name] }] as const),
    );
    return new Map(all);
  }

  columnsOf(input: string): Column[] {
    const declared = this.#columns(input);
    if (!declared) return [];
    return keysAt(declared.document, declared.path).map((name) => {
      const { document, path } = this.#typeSpot(declared, name);
      return { name, type: textAt(document, path) };
    });
  }

  setType(input: string, column: string, type: string): void {
    const declared = this.#columns(input);
    declared?.document.setIn(this.#typeSpot(declared, column).path, type);
  }

  addColumn(input: string): void {
    const declared = this.#columns(input);
    if (!declared) return;
    const name = freeName("column", keysAt(declared.document, declared.path));
    declared.document.setIn([...declared.path, name], "string");
    for (const spot of this.#rowsAndRecipes(input)) {
      const node = nodeAt(spot);
      if (isSeq(node)) node.add(spot.document.createNode(null));
      else if (isMap(node) && spot.path.at(-1) === "columns") {
        node.set(name, flowNode(spot.document, { choose: ["a", "b"] }));
      }
    }
  }

  removeColumn(input: string, name: string): void {
    const position = this.columnsOf(input).findIndex((column) => column.name === name);
    for (const node of this.#withColumns(input)) {
      if (isCollection(node)) node.delete(isSeq(node) ? position : name);
    }
  }

  /** An empty name, or another column's, is not taken. */
  renameColumn(input: string, name: string, newName: string): void {
    if (newName === "" || this.columnsOf(input).some((column) => column.name === newName)) return;
    for (const node of this.#withColumns(input)) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === name) : undefined;
      if (isScalar(pair?.key)) pair.key.value = newName;
    }
  }

  addDataset(): void {
    const rows = [...this.named("inputs").keys()].map((input) => [input, []]);
    const name = freeName("cases-", [...this.named("hidden").keys()]);
    setEntry(this.#manifest, "hidden", name, Object.fromEntries(rows));
  }

  removeDataset(name: string): void {
    for (const document of this.#documents.values()) {
      if (document.hasIn(["hidden", name])) document.deleteIn(["hidden", name]);
    }
  }

  #columns(input: string): Spot | undefined {
    const declared = this.named("inputs").get(input);
    return declared && isMap(nodeAt(below(declared, "columns"))) ? below(declared, "columns") : undefined;
  }

  /** A column is declared by its type, or by a mapping that has one. */
  #typeSpot(columns: Spot, name: string): Spot {
    return isMap(nodeAt(below(columns, name))) ? below(columns, name, "type") : below(columns, name);
  }

  /** Each written row of an input, and each generator's recipes. */
  #rowsAndRecipes(input: string): Spot[] {
    const hidden = [...this.named("hidden").values()].map((dataset) => below(dataset, input));
    const sample = this.named("sample").get(input);
    return (sample ? [sample, ...hidden] : hidden).flatMap((rows) => {
      if (isMap(nodeAt(rows))) return [below(rows, "columns")];
      return itemsAt(rows.document, rows.path).map((i) => below(rows, i));
    });
  }

  /** Every node that has an entry for each of an input's columns. */
  #withColumns(input: string): unknown[] {
    const declared = this.#columns(input);
    const rows = this.#rowsAndRecipes(input);
    return (declared ? [declared, ...rows] : rows).map(nodeAt);
  }
}
