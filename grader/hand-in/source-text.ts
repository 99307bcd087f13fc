const CODING_LINE = /^(?:[^\r\n]*\r?\n)?[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

/** With a byte-order mark or without: a program starts in ASCII, whose wide forms have zeros in known places. */
const WIDE_STARTS: readonly [encoding: string, start: RegExp][] = [
  ["utf-32le", /^(\xff\xfe|[^\0]\0)\0\0/],
  ["utf-32be", /^\0\0(\xfe\xff|\0[^\0])/],
  ["utf-16le", /^(\xff\xfe|[^\0]\0[^\0]\0)/],
  ["utf-16be", /^(\xfe\xff|\0[^\0]\0[^\0])/],
];

/** A file's text with no mark of how it was saved. It is no text if it holds a NUL. */
export function sourceText(source: string | Uint8Array): string {
  const text = typeof source === "string" ? source : decodeSource(source);
  // DOS tools end a file with Ctrl-Z, and a CRLF file that is converted again has two CRs.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/^\uFEFF+/, "").replaceAll(/\r\r\n|\r\n?/g, "\n");
}

function decodeSource(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide === "utf-32le" || wide === "utf-32be") return decodeUtf32(bytes, wide === "utf-32le");
  if (wide) return new TextDecoder(wide).decode(bytes);
  // Editors leave the coding line as it was when they save, so it counts only where the bytes are not UTF-8.
  return strictly("utf-8", bytes) ?? strictly(declaredEncoding(bytes), bytes) ?? decodeMixed(bytes);
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return WIDE_STARTS.find(([, pattern]) => pattern.test(start))?.[0];
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(i * 4, littleEndian));
  // What is no character becomes a NUL, which shows that the file is no text.
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0 : point)).join("");
}

/** Windows-1252, but for what is valid UTF-8: a file that two editors have saved holds both. */
function decodeMixed(bytes: Uint8Array): string {
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder("windows-1252")];
  // Each byte is one character, so a position in this text is one in the bytes.
  return legacy.decode(bytes).replaceAll(/\P{ASCII}+/gu, (run, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + run.length));
    return text.includes("\uFFFD") ? run : text;
  });
}

/** Python's name for the encoding, as the web's decoders spell it. */
function declaredEncoding(bytes: Uint8Array): string {
  const name = CODING_LINE.exec(new TextDecoder("windows-1252").decode(bytes.subarray(0, 1024)))?.[1] ?? "utf-8";
  return name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/^mac-?roman$/, "macintosh")
    .replace(/^latin-?9$/, "iso-8859-15")
    .replace(/^latin-/, "latin")
    .replace(/^utf-?16.*/, "utf-8");
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
