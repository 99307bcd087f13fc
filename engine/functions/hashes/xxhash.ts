/** XXH64. Its libraries are WebAssembly or start asynchronously, and the engine can use neither. */
import { viewOf } from "../../values/bytes.ts";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;

const word = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => word((value << by) | (word(value) >> (64n - by)));
const round = (state: bigint, input: bigint): bigint => word(rotate(state + input * P2, 31n) * P1);

function ofStripes(view: DataView, end: number, seed: bigint): bigint {
  let lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
  for (let at = 0; at < end; at += 32) lanes = lanes.map((lane, i) => round(lane, view.getBigUint64(at + 8 * i, true)));
  const joined = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => word((hash ^ round(0n, lane)) * P1 + P4), joined);
}

export function xxhashBytes(bytes: Uint8Array, seed: bigint): bigint {
  const { length } = bytes;
  const view = viewOf(bytes);
  let at = length - (length % 32);
  let hash = (at > 0 ? ofStripes(view, at, seed) : seed + P5) + BigInt(length);
  for (; at + 8 <= length; at += 8) hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  for (; at + 4 <= length; at += 4) hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * P5), 11n) * P1;
  hash = word(hash);
  hash = word((hash ^ (hash >> 33n)) * P2);
  hash = word((hash ^ (hash >> 29n)) * P3);
  return BigInt.asIntN(64, hash ^ (hash >> 32n));
}

const scratch = new DataView(new ArrayBuffer(8));

export function xxhashInt(value: number, seed: bigint): bigint {
  scratch.setInt32(0, value, true);
  return xxhashBytes(new Uint8Array(scratch.buffer, 0, 4), seed);
}

export function xxhashLong(value: bigint, seed: bigint): bigint {
  scratch.setBigInt64(0, value, true);
  return xxhashBytes(new Uint8Array(scratch.buffer), seed);
}
