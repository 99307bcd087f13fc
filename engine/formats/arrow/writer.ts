import { BufferRegion, FieldNode, Message, RecordBatch } from "apache-arrow/ipc/metadata/message";
import type { DataType } from "../../types/data-type.ts";
import { asBytes, asList, asMap, asString, type Table, type Value, type Vector } from "../../values/value.ts";
import { encodeUtf8, joinBytes, viewOf } from "../../values/bytes.ts";
import { CONTINUATION, SLOTS, type Slot } from "./layout.ts";
import { arrowSchema } from "./schema.ts";

const NOTHING = new Uint8Array(0);

/**
 * The table as an Arrow IPC stream of one batch. Arrow writes only the messages: its builders take a timestamp as
 * a double of milliseconds, which loses digits.
 */
export function toArrow({ fields, columns, rowCount }: Table): Uint8Array {
  const body = new Body();
  fields.forEach(({ type }, i) => body.addColumn(columns[i], type));
  const batch = new RecordBatch(rowCount, body.nodes, body.regions, null);
  return joinBytes([
    ...framed(Message.encode(Message.from(arrowSchema(fields)))),
    ...framed(Message.encode(Message.from(batch, body.size))),
    ...body.parts,
    ...framed(NOTHING),
  ]);
}

/** Everything in a stream starts at a multiple of eight bytes. */
const paddingAfter = (bytes: Uint8Array) => new Uint8Array(-bytes.length & 7);

function framed(message: Uint8Array): Uint8Array[] {
  const padding = paddingAfter(message);
  return [new Uint8Array(Int32Array.of(CONTINUATION, message.length + padding.length).buffer), message, padding];
}

/** The buffers of a batch, depth first. */
class Body {
  readonly nodes: FieldNode[] = [];
  readonly regions: BufferRegion[] = [];
  readonly parts: Uint8Array[] = [];
  size = 0;

  addColumn(values: Vector, type: DataType): void {
    const present = values.includes(null) ? values.filter((value) => value !== null) : values;
    this.nodes.push(new FieldNode(values.length, values.length - present.length));
    if (type.kind === "void") return;
    this.#add(present === values ? NOTHING : bitmap(values, (value) => value !== null));
    switch (type.kind) {
      case "boolean":
        return this.#add(bitmap(values, (value) => value === true));
      case "string":
        return this.#addStrings(values, present);
      case "binary":
        this.#add(offsets(values, (value) => asBytes(value).length));
        return this.#add(joinBytes(present.map(asBytes)));
      case "array":
        this.#add(offsets(values, (value) => asList(value).length));
        return this.addColumn(present.flatMap(asList), type.element);
      case "map": {
        const keys = present.flatMap((value) => asMap(value).keys);
        const members = present.flatMap((value) => asMap(value).values);
        this.#add(offsets(values, (value) => asMap(value).keys.length));
        this.nodes.push(new FieldNode(keys.length, 0));
        this.#add(NOTHING);
        this.addColumn(keys, type.key);
        return this.addColumn(members, type.value);
      }
      case "struct":
        return type.fields.forEach((member, i) => {
          const members = values.map((value) => (value === null ? null : asList(value)[i]));
          this.addColumn(members, member.type);
        });
      default:
        return this.#add(slots(values, SLOTS[type.kind]));
    }
  }

  /** Encodes all the strings at once, since each call of the encoder has a price. */
  #addStrings(values: Vector, present: Vector): void {
    const text = present.map((value) => asString(value).toWellFormed()).join("");
    const bytes = encodeUtf8(text);
    const isAscii = bytes.length === text.length;
    this.#add(offsets(values, (value) => (isAscii ? asString(value).length : utf8Length(asString(value)))));
    this.#add(bytes);
  }

  #add(bytes: Uint8Array): void {
    const padding = paddingAfter(bytes);
    this.regions.push(new BufferRegion(this.size, bytes.length));
    this.parts.push(bytes, padding);
    this.size += bytes.length + padding.length;
  }
}

function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) ?? 0;
    if (code < 0x80) length += 1;
    else if (code < 0x800) length += 2;
    else if (code <= 0xffff) length += 3;
    else {
      length += 4;
      i++;
    }
  }
  return length;
}

function bitmap(values: Vector, isSet: (value: Value) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let i = 0; i < values.length; i++) if (isSet(values[i])) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

function offsets(values: Vector, lengthOf: (value: Value) => number): Uint8Array {
  const ends = new Int32Array(values.length + 1);
  for (let i = 0; i < values.length; i++) ends[i + 1] = ends[i] + (values[i] === null ? 0 : lengthOf(values[i]));
  return new Uint8Array(ends.buffer);
}

function slots(values: Vector, { width, set }: Slot): Uint8Array {
  const bytes = new Uint8Array(values.length * width);
  const view = viewOf(bytes);
  for (let i = 0; i < values.length; i++) if (values[i] !== null) set(view, i * width, values[i]);
  return bytes;
}
