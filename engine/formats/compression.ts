import { Gunzip, gzipSync, unzlibSync, zlibSync } from "fflate";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { notSupported, SparkError } from "../errors.ts";
import { joinBytes, viewOf } from "../values/bytes.ts";
import { illegalOption, type FormatOptions } from "./options.ts";

export interface Compression {
  readonly extension: string;
  compress(bytes: Uint8Array): Uint8Array;
  decompress(bytes: Uint8Array): Uint8Array;
}

/** The time is left out, so that the same rows always give the same bytes. */
export const gzip = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { level: 1, mtime: 0 });

const SHORTEST_GZIP = 20;

/** Reads every member: a file that was appended to has several. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0) return bytes;
  if (bytes.length < SHORTEST_GZIP) throw new Error("it is too short for gzip");
  const parts: Uint8Array[] = [];
  new Gunzip((part) => parts.push(part)).push(bytes, true);
  return parts.length === 1 ? parts[0] : joinBytes(parts);
}

const ZSTD_BLOCK = 1 << 17;

/** A valid Zstandard frame whose blocks are stored as they are. No small library compresses to this format. */
export function zstdFrame(bytes: Uint8Array): Uint8Array {
  // The magic number, no flags, and a window of one block.
  const parts: Uint8Array[] = [Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x38)];
  for (let start = 0; start === 0 || start < bytes.length; start += ZSTD_BLOCK) {
    const block = bytes.subarray(start, start + ZSTD_BLOCK);
    const header = (block.length << 3) | Number(start + ZSTD_BLOCK >= bytes.length);
    parts.push(Uint8Array.of(header, header >> 8, header >> 16), block);
  }
  return joinBytes(parts);
}

const SNAPPY_BLOCK = 1 << 16;

/** Hadoop's framing: each block has its length, then each of its compressed parts has its own. */
function snappyBlocks(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += SNAPPY_BLOCK) {
    const block = bytes.subarray(start, start + SNAPPY_BLOCK);
    const compressed = snappyCompress(block);
    const lengths = new Uint8Array(8);
    viewOf(lengths).setUint32(0, block.length);
    viewOf(lengths).setUint32(4, compressed.length);
    parts.push(lengths, compressed);
  }
  return joinBytes(parts);
}

function unsnappyBlocks(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let at = 0;
  const take = (count: number) => bytes.subarray(at, (at += count));
  const nextLength = () => viewOf(take(4)).getUint32(0);
  while (at < bytes.length) {
    for (let missing = nextLength(); missing > 0;) {
      const compressed = take(nextLength());
      const part = new Uint8Array(readVarInt({ view: viewOf(compressed), offset: 0 }));
      snappyUncompress(compressed, part);
      parts.push(part);
      missing -= part.length;
    }
  }
  return joinBytes(parts);
}

const NONE: Compression = { extension: "", compress: (bytes) => bytes, decompress: (bytes) => bytes };

const COMPRESSIONS = new Map<string, Compression>([
  ["none", NONE],
  ["uncompressed", NONE],
  ["gzip", { extension: ".gz", compress: gzip, decompress: gunzip }],
  [
    "deflate",
    { extension: ".deflate", compress: (bytes) => zlibSync(bytes), decompress: (bytes) => unzlibSync(bytes) },
  ],
  ["snappy", { extension: ".snappy", compress: snappyBlocks, decompress: unsnappyBlocks }],
]);

/** The compression of a text file that is about to be written, by its short name or by Hadoop's class. */
export function compressionOf(options: FormatOptions): Compression {
  const written = options.text("compression", "codec")?.toLowerCase() ?? "none";
  const name = written.replace(/^org\.apache\.hadoop\.io\.compress\.(\w+)codec$/, "$1");
  const compression = COMPRESSIONS.get(name);
  if (compression) return compression;
  throw /^(bzip2|lz4|zstd)$/.test(name) ? notSupported(`text files compressed with ${name}`) : unknownCodec(name);
}

export function unknownCodec(name: string): SparkError {
  const message = `The codec ${name} is not available. Use gzip, snappy or none.`;
  return illegalOption(message, "CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION");
}

/** Spark knows a compressed text file by its name alone. */
export function decompress(path: string, bytes: Uint8Array): Uint8Array {
  const extension = /\.\w+$/.exec(path)?.[0].toLowerCase().replace("gzip", "gz") ?? "";
  if (/^\.(bz2|lz4|zstd?)$/.test(extension)) throw notSupported(`text files compressed as ${extension}`);
  try {
    return (COMPRESSIONS.values().find((each) => each.extension === extension) ?? NONE).decompress(bytes);
  } catch {
    throw new SparkError("Py4JJavaError", null, `Its name ends in ${extension}, but it is damaged or not compressed.`);
  }
}
