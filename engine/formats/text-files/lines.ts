import { UTF_8, type Charset } from "../../text/charsets.ts";
import { compressionOf } from "../compression.ts";
import type { DataFile } from "../data-file.ts";
import type { Columns, FileWriter } from "../format.ts";
import { illegalOption, type FormatOptions } from "../options.ts";
import { withoutMark } from "./charsets.ts";

export function lineSeparatorOf(options: FormatOptions): string | undefined {
  const separator = options.text("lineSep");
  if (separator === "") {
    throw illegalOption("The option 'lineSep' cannot be an empty string.", "INVALID_LINE_SEPARATOR.EMPTY");
  }
  return separator;
}

/** With no separator given, a line ends at `\n`, `\r` or both. */
function splitLines(text: string, separator?: string): string[] {
  const lines = text.split(separator ?? (text.includes("\r") ? /\r\n?|\n/ : "\n"));
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Hadoop finds the lines in the bytes, before it knows their encoding, and drops only UTF-8's byte order mark. */
function splitBytes(bytes: Uint8Array, ends: readonly Uint8Array[]): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  for (let at = start; at < bytes.length;) {
    const end = ends.find((each) => each[0] === bytes[at] && each.every((byte, i) => bytes[at + i] === byte));
    if (end) {
      lines.push(bytes.subarray(start, at));
      start = at += end.length;
    } else at++;
  }
  return start < bytes.length ? [...lines, bytes.subarray(start)] : lines;
}

export function linesOf(file: DataFile, separator?: string, charset: Charset = UTF_8): readonly string[] {
  if (file.lines) return file.lines;
  if (charset === UTF_8) return splitLines(withoutMark(file.text(charset)), separator);
  const ends =
    separator === undefined ? ["\r\n", "\n", "\r"].map((end) => UTF_8.encode(end)) : [charset.encode(separator)];
  return splitBytes(file.uncompressed(), ends).map((line) => charset.decode(line));
}

export function lineWriter(
  extension: string,
  options: FormatOptions,
  charset: Charset,
  linesOfTable: (table: Columns) => readonly string[],
): FileWriter {
  const compression = compressionOf(options);
  const separator = lineSeparatorOf(options) ?? "\n";
  return {
    extension: extension + compression.extension,
    encode(table) {
      const lines = linesOfTable(table);
      return compression.compress(charset.encode(lines.length === 0 ? "" : lines.join(separator) + separator));
    },
  };
}
