import { Message } from "apache-arrow/fb/message";
import { MessageHeader } from "apache-arrow/fb/message-header";
import { RecordBatch } from "apache-arrow/fb/record-batch";
import { Schema } from "apache-arrow/fb/schema";
import { ByteBuffer } from "flatbuffers";
import { SparkError } from "../../errors.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import type { Table, Value } from "../../values/value.ts";
import { decodeUtf8, viewOf } from "../../values/bytes.ts";
import { parseSchemaJson } from "../schema-json.ts";
import { CONTINUATION, SCHEMA_KEY, SLOTS } from "./layout.ts";

/** The stream's size is no bound on its cells: a boolean takes one bit of it, and a null or an empty struct none. */
const MAX_CELLS = 5_000_000;

/** A continuation mark and a length come before each message. */
const PREFIX_BYTES = 8;

/**
 * Reads a stream that `toArrow` wrote. The bytes may come from a student's program, so every length is checked and
 * the work is bounded, where Arrow's own reader trusts its input. Anything else throws a `SparkError`.
 */
export function fromArrow(bytes: Uint8Array): Table {
  const first = messageAt(bytes, MessageHeader.Schema);
  const fields = fieldsOf(first.message.header(new Schema()));
  const second = messageAt(first.rest, MessageHeader.RecordBatch);
  const batch: RecordBatch | null = second.message.header(new RecordBatch());
  check(batch !== null, "it has no batch");
  const body = new Body(batch, second.rest);
  const rowCount = Number(batch.length());
  check(rowCount >= 0 && rowCount <= MAX_CELLS, "it claims too many rows");
  return { fields, columns: fields.map(({ type }) => body.column(type, rowCount)), rowCount };
}

function check(condition: boolean, problem: string): asserts condition {
  if (!condition) throw new SparkError("IllegalArgumentException", null, `Not a valid Arrow stream: ${problem}.`);
}

function messageAt(bytes: Uint8Array, expected: MessageHeader): { message: Message; rest: Uint8Array } {
  check(bytes.length >= PREFIX_BYTES && viewOf(bytes).getInt32(0, true) === CONTINUATION, "a message is missing");
  const end = PREFIX_BYTES + viewOf(bytes).getUint32(4, true);
  check(end <= bytes.length, "a message is cut short");
  const message = Message.getRootAsMessage(new ByteBuffer(bytes.subarray(PREFIX_BYTES, end)));
  check(message.headerType() === expected, "its messages are out of order");
  return { message, rest: bytes.subarray(end) };
}

function fieldsOf(schema: Schema | null): readonly Field[] {
  const entry = schema?.customMetadata(0);
  check(entry?.key() === SCHEMA_KEY, "it lacks Spark's schema");
  const type = parseSchemaJson(entry.value() ?? "");
  check(type.kind === "struct", "its schema is not a struct");
  return type.fields;
}

/** Hands out a batch's buffers in their order, each once. */
class Body {
  readonly #batch: RecordBatch;
  readonly #bytes: Uint8Array;
  #cellsLeft = MAX_CELLS;
  #nextNode = 0;
  #nextBuffer = 0;
  #used = 0;

  constructor(batch: RecordBatch, bytes: Uint8Array) {
    this.#batch = batch;
    this.#bytes = bytes;
  }

  column(type: DataType, length: number): Value[] {
    this.#cellsLeft -= length;
    check(this.#cellsLeft >= 0, "it claims too many cells");
    const validity = this.#node(length, type.kind !== "void");
    const values = new Array<Value>(length).fill(null);
    if (type.kind === "void") return values;
    const valueAt = this.#cells(type, length);
    for (let i = 0; i < length; i++) if (validity === undefined || isSet(validity, i)) values[i] = valueAt(i);
    return values;
  }

  #cells(type: Exclude<DataType, { kind: "void" }>, length: number): (i: number) => Value {
    switch (type.kind) {
      case "boolean": {
        const bits = this.#buffer(length / 8);
        return (i) => isSet(bits, i);
      }
      case "string": {
        const ends = this.#offsets(length);
        const bytes = this.#buffer(ends[length]);
        const text = decodeUtf8(bytes);
        if (text.length !== bytes.length) countCharacters(ends, bytes);
        return (i) => text.slice(ends[i], ends[i + 1]);
      }
      case "binary": {
        const ends = this.#offsets(length);
        const bytes = this.#buffer(ends[length]);
        return (i) => new Uint8Array(bytes.subarray(ends[i], ends[i + 1]));
      }
      case "array": {
        const ends = this.#offsets(length);
        const elements = this.column(type.element, ends[length]);
        return (i) => elements.slice(ends[i], ends[i + 1]);
      }
      case "map": {
        const ends = this.#offsets(length);
        this.#node(ends[length], true);
        const keys = this.column(type.key, ends[length]);
        const values = this.column(type.value, ends[length]);
        check(!keys.includes(null), "a map has a null key");
        return (i) => ({ keys: keys.slice(ends[i], ends[i + 1]), values: values.slice(ends[i], ends[i + 1]) });
      }
      case "struct": {
        const members = type.fields.map((member) => this.column(member.type, length));
        return (i) => members.map((member) => member[i]);
      }
      default: {
        const { width, get } = SLOTS[type.kind];
        const view = viewOf(this.#buffer(length * width));
        return (i) => get(view, i * width);
      }
    }
  }

  /** Gives the bitmap of the cells that are not null, unless all are. */
  #node(length: number, hasBitmap: boolean): Uint8Array | undefined {
    const node = this.#nextNode < this.#batch.nodesLength() ? this.#batch.nodes(this.#nextNode++) : null;
    check(node !== null && Number(node.length()) === length, "a column has the wrong length");
    if (!hasBitmap) return undefined;
    const hasNulls = node.nullCount() > 0;
    const bitmap = this.#buffer(hasNulls ? length / 8 : 0);
    return hasNulls ? bitmap : undefined;
  }

  #buffer(leastSize: number): Uint8Array {
    const region = this.#nextBuffer < this.#batch.buffersLength() ? this.#batch.buffers(this.#nextBuffer++) : null;
    check(region !== null, "a buffer is missing");
    const [start, size] = [Number(region.offset()), Number(region.length())];
    check(start >= this.#used && size >= leastSize && start + size <= this.#bytes.length, "a buffer is out of bounds");
    this.#used = start + size;
    return this.#bytes.subarray(start, this.#used);
  }

  #offsets(length: number): Int32Array {
    const view = viewOf(this.#buffer(4 * (length + 1)));
    const ends = new Int32Array(length + 1);
    for (let i = 1; i <= length; i++) {
      ends[i] = view.getInt32(4 * i, true);
      check(ends[i] >= ends[i - 1], "its offsets run backwards");
    }
    return ends;
  }
}

function isSet(bits: Uint8Array, i: number): boolean {
  return (bits[i >> 3] & (1 << (i & 7))) !== 0;
}

/** Turns offsets into UTF-8 bytes into offsets into their text. */
function countCharacters(ends: Int32Array, bytes: Uint8Array): void {
  let units = 0;
  for (let i = 0, at = 0; i < ends.length; i++) {
    for (; at < ends[i]; at++) {
      // A character counts at its first byte, and one of four bytes is a surrogate pair.
      if ((bytes[at] & 0xc0) !== 0x80) units += bytes[at] >= 0xf0 ? 2 : 1;
    }
    ends[i] = units;
  }
}
