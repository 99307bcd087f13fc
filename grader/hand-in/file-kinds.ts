import type { OtherKind } from "../feedback/files/findings.ts";
import { HAND_IN_PATTERN, languageOfFile, type ProgramLanguage } from "../program-languages.ts";

/** Notepad and browsers add `.txt` to a name. */
const PROGRAM_NAME = new RegExp(String.raw`(${HAND_IN_PATTERN})(?:\.txt)?\s*$`, "i");
const OFFICE_NAME = /\.(docx?|od[tps]|pages|pptx?|xlsx?)$/i;

/** How each kind of file starts, read as Windows-1252. */
const SIGNATURES: readonly [OtherKind, RegExp][] = [
  ["pdf", /^\s*%PDF-/],
  ["document", /^(\{\\rtf|ÐÏ.à¡±)/],
  ["document", /^PK\p{Cc}{2}.*(\[Content_Types\]\.xml|_rels\/|word\/|opendocument)/su],
  ["archive", /^(PK\p{Cc}{2}|Rar!\p{Cc}|7z¼¯|\p{Cc}‹)/u],
  ["image", /^(‰PNG|ÿØÿ|GIF8[79]a|RIFF....WEBP)/s],
  ["web-page", /^(ï»¿|\uFEFF)?\s*<(!doctype html|html|head|body|p>)/i],
];

export const isProgramName = (filename: string): boolean => PROGRAM_NAME.test(filename);
export const isNotebookName = (filename: string): boolean => extensionOf(filename) === ".ipynb";
/** What students hand in where a program was asked for. */
export const isDocumentName = (filename: string): boolean =>
  OFFICE_NAME.test(filename) || /\.(pdf|rtf|html?|png|jpe?g|zip|rar|7z|dbc)$/i.test(filename);

/** A file of no known kind is taken for Python. */
export function languageOfName(filename: string): ProgramLanguage {
  return languageOfFile(extensionOf(filename) ?? "") ?? "python";
}

/** A file's name without its folders and its extension. */
export function stemOf(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return name.replace(isProgramName(name) ? PROGRAM_NAME : /(?<=.)\.[^.]*$/, "");
}

/** What a file is, by its content, if it is plainly no program. */
export function otherKindOf(filename: string, source: string | Uint8Array): OtherKind | undefined {
  const start =
    typeof source === "string" ? source.slice(0, 512) : new TextDecoder("windows-1252").decode(source.subarray(0, 512));
  const kind = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  return kind === "archive" && OFFICE_NAME.test(filename) ? "document" : kind;
}

function extensionOf(filename: string): string | undefined {
  return PROGRAM_NAME.exec(filename)?.[1].toLowerCase();
}
