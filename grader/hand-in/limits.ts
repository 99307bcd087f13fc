import type { FileFinding } from "../feedback/files/findings.ts";

export const MEGABYTE = 2 ** 20;

/** A notebook holds its outputs and pictures too. */
export const FILE_BYTES = 16 * MEGABYTE;
/** The program that a file holds. */
export const CODE_CHARACTERS = MEGABYTE;

export const ZIP_BYTES = 512 * MEGABYTE;
export const ZIP_ENTRIES = 10_000;
/** A class's zip may hold a student's, and that one no other. */
export const ZIP_DEPTH = 2;
export const INNER_ZIP_BYTES = 64 * MEGABYTE;
/** Hidden files and tools' folders do not count. */
export const INNER_ZIP_ENTRIES = 1000;

export const tooLarge = (limit: number): FileFinding => ({
  code: "file-too-large",
  params: { megabytes: limit / MEGABYTE },
});
