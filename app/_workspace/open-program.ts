import { fileMessage } from "../../grader/feedback/files/messages.ts";
import type { Language } from "../../grader/feedback/language.ts";
import type { Program } from "../../grader/guest/protocol.ts";
import { readProgram } from "../../grader/hand-in/read-program.ts";

/** The program in a file or a notebook, or why there is none. */
export async function openProgram(file: File, lang: Language): Promise<Program | string> {
  const read = readProgram({ filename: file.name, source: new Uint8Array(await file.arrayBuffer()) });
  return "code" in read ? fileMessage(read, lang) : { language: read.language, source: read.source };
}
