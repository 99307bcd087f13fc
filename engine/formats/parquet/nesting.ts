/**
 * Puts lists, maps and structs together from flat columns, as Dremel's levels describe them. hyparquet would make
 * a map into an object, which loses the type and the order of its keys.
 */
import type { SchemaTree } from "hyparquet";
import * as types from "../../types/data-type.ts";
import type { DataType } from "../../types/data-type.ts";
import { asList, type Value } from "../../values/value.ts";
import { leafOf } from "./leaves.ts";
import type { Entries } from "./pages.ts";

const isLeaf = ({ element }: SchemaTree): boolean => element.type !== undefined && !element.num_children;
const isRepeated = ({ element }: SchemaTree): boolean => element.repetition_type === "REPEATED";

/** A list or a map is a group around one repeated node. Older writers put no group around a list's element. */
function roleOf(node: SchemaTree): "leaf" | "struct" | "map" | "list" | "bareList" {
  if (isLeaf(node)) return "leaf";
  const { element, children } = node;
  const annotation = element.logical_type?.type ?? element.converted_type;
  if (children.length !== 1 || !isRepeated(children[0])) return "struct";
  const [entry] = children;
  if (annotation?.startsWith("MAP") && entry.children.length === 2) return "map";
  if (annotation !== "LIST") return "struct";
  return entry.children.length === 1 && !/^array$|_tuple$/.test(entry.element.name) ? "list" : "bareList";
}

function contentType(node: SchemaTree): DataType {
  const [entry] = node.children;
  switch (roleOf(node)) {
    case "leaf":
      return leafOf(node.element).type;
    case "struct":
      return types.structType(node.children.map((child) => types.field(child.element.name, typeOfNode(child))));
    case "map":
      return types.mapType(typeOfNode(entry.children[0]), typeOfNode(entry.children[1]));
    case "list":
      return types.arrayType(typeOfNode(entry.children[0]));
    case "bareList":
      return typeOfNode(entry);
  }
}

export function typeOfNode(node: SchemaTree): DataType {
  return isRepeated(node) ? types.arrayType(contentType(node)) : contentType(node);
}

interface Cursor extends Entries {
  at: number;
}

/** Gives one value at each call, and moves the cursors of all the flat columns below it. */
interface Assembler {
  readonly cursors: readonly Cursor[];
  readonly next: () => Value;
}

/** `path` leads from the root to a node. */
type EntryReader = (path: SchemaTree[]) => Entries;

function nextValue(cursor: Cursor): Value {
  if (cursor.at >= cursor.values.length) throw new Error("a column has fewer values than the file has rows");
  return cursor.values[cursor.at++];
}

function contentAssembler(path: SchemaTree[], read: EntryReader): Assembler {
  const node = path[path.length - 1];
  const role = roleOf(node);
  if (role === "leaf") {
    const cursor = { ...read(path), at: 0 };
    return { cursors: [cursor], next: () => nextValue(cursor) };
  }
  const children = node.children.map((child) => assembler([...path, child], read));
  const cursors = children.flatMap((child) => child.cursors);
  const part = (entries: Value, position: number) => asList(entries).map((entry) => asList(entry)[position]);
  switch (role) {
    case "struct":
      return { cursors, next: () => children.map((child) => child.next()) };
    case "bareList":
      return children[0];
    case "list":
      return { cursors, next: () => part(children[0].next(), 0) };
    case "map":
      return {
        cursors,
        next() {
          const entries = children[0].next();
          return { keys: part(entries, 0), values: part(entries, 1) };
        },
      };
  }
}

export function assembler(path: SchemaTree[], read: EntryReader): Assembler {
  const content = contentAssembler(path, read);
  const { cursors } = content;
  const [first] = cursors;
  const node = path[path.length - 1];
  const definition = path.slice(1).filter(({ element }) => element.repetition_type !== "REQUIRED").length;
  const repetition = path.slice(1).filter(isRepeated).length;
  const repeats = isRepeated(node);
  return {
    cursors,
    next() {
      if (first.definitions[first.at] < definition) {
        for (const cursor of cursors) cursor.at++;
        return repeats ? [] : null;
      }
      if (!repeats) return content.next();
      const items = [content.next()];
      while (first.repetitions[first.at] === repetition) items.push(content.next());
      return items;
    },
  };
}
