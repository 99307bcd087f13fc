import { createHash } from "node:crypto";
import { dirname, join, relative, sep } from "node:path";
import type { z } from "zod";
import { alternatives } from "../alternatives.ts";
import { type Language, LANGUAGES, type Texts } from "../feedback/language.ts";
import { EXTENSIONS, languageOfFile } from "../program-languages.ts";
import { BrokenExercise, type ProgramFile } from "./exercise.ts";
import { DISK, type FileSource } from "./file-source.ts";
import { type Parsed, parseYaml, type Spot } from "./yaml-file.ts";

/** The folder of an exercise or a lab. It hashes all that is read through it. */
export class Folder {
  readonly path: string;
  readonly #source: FileSource;
  readonly #hash = createHash("sha256");
  readonly #read = new Set<string>();

  constructor(path: string, source = DISK) {
    this.path = path;
    this.#source = source;
  }

  version(): string {
    return this.#hash.copy().digest("hex").slice(0, 16);
  }

  namesRead(): string[] {
    return [...this.#read];
  }

  has(name: string): boolean {
    return this.#source.has(join(this.path, name));
  }

  text(name: string): string {
    const file = join(this.path, name);
    if (!this.has(name)) throw new BrokenExercise(`${file}: this file is missing. Add it.`);
    const bytes = this.#source.read(file);
    let text: string;
    try {
      text = new TextDecoder("utf-8", { fatal: true }).decode(bytes).replaceAll("\r\n", "\n");
    } catch {
      throw new BrokenExercise(`${file}: this file is not UTF-8 text. Save it as UTF-8.`);
    }
    // A file that serves every language is read for each, and a new language must not change the version.
    if (!this.#read.has(name)) this.#hash.update(JSON.stringify([name, text]));
    this.#read.add(name);
    return text;
  }

  yaml<T>(name: string, schema: z.ZodType<T>): Parsed<T> {
    return parseYaml(join(this.path, name), this.text(name), schema);
  }

  /** `statement.pt.md` and its siblings; `statement.md` serves every language that has no file of its own. */
  translationFiles(stem: string, extension: string): [lang: Language, name: string][] {
    return LANGUAGES.flatMap((lang) => {
      const name = [`${stem}.${lang}${extension}`, stem + extension].find((each) => this.has(each));
      return name === undefined ? [] : [[lang, name]];
    });
  }

  translations(stem: string, extension: string): Partial<Texts> {
    return Object.fromEntries(this.translationFiles(stem, extension).map(([lang, name]) => [lang, this.text(name)]));
  }

  program(name: string): ProgramFile {
    const language = languageOfFile(name);
    if (!language) {
      const extensions = alternatives(Object.values(EXTENSIONS));
      throw new BrokenExercise(`${join(this.path, name)}: a program's name ends in ${extensions}.`);
    }
    return { filename: name, language, source: this.text(name) };
  }

  programsIn(subfolder: string): ProgramFile[] {
    const names = this.#source.list(join(this.path, subfolder)).filter(languageOfFile).sort();
    return names.map((name) => this.program(`${subfolder}/${name}`));
  }

  /** Checks a file name that a manifest gives. It may lead up to the lab's folder, and no further. */
  named(name: string, spot: Spot): string {
    const fromLab = relative(dirname(this.path), join(this.path, name));
    if (fromLab.split(sep)[0] === "..") throw spot.error(`${name} is outside the lab's folder. Move it inside.`);
    if (!this.has(name)) throw spot.error(`there is no file ${name}. Add it, or correct the name.`);
    return name;
  }
}
