import type { Entry } from "./entry.ts";
import { isProgramName, isDocumentName, stemOf } from "./file-kinds.ts";

export interface Student {
  readonly name: string;
  /** Moodle's participant number, or Canvas's user id. */
  readonly id?: string;
  readonly late?: boolean;
}

/** `Ana Silva_12_assignsubmission_file`: a folder, or the start of a file's name. */
const MOODLE = /^(?<name>.+?)_(?<id>\d+)_assignsubmission_/;
/** `silvaana_LATE_501_9001_answer.py` */
const CANVAS = /^(?<name>[\p{Ll}-]+\d*)_(?:(?<late>LATE|late)_)?(?<id>[1-9]\d*)_(?<attachment>[1-9]\d*)_./u;

/** The outermost part of a path that has the form. */
const matchIn = (path: string, form: RegExp) =>
  path
    .split("/")
    .map((part) => form.exec(part))
    .find((match) => match !== null);

/** A class may itself name its files `lab_1_2024_ana.py`. Canvas varies the name, and never repeats an attachment. */
function areFromCanvas(matches: readonly RegExpExecArray[]): boolean {
  const distinct = (partOf: (match: RegExpExecArray) => unknown) => new Set(matches.map(partOf)).size;
  const uploads = distinct(({ input }) => input);
  const attachments = distinct(({ groups }) => groups?.attachment);
  const names = distinct(({ groups }) => groups?.name);
  return attachments === uploads && names >= Math.min(2, uploads);
}

/** For each file, the student that Moodle or Canvas named it after, if either did. */
function namedByPlatform(files: readonly { readonly path: string }[]): (Student | undefined)[] {
  const isCanvas = areFromCanvas(files.map(({ path }) => matchIn(path, CANVAS)).filter((match) => match !== undefined));
  return files.map(({ path }) => {
    const found = (matchIn(path, MOODLE) ?? (isCanvas ? matchIn(path, CANVAS) : undefined))?.groups;
    return found && { name: found.name, id: found.id, late: Boolean(found.late) };
  });
}

/** Two students may share a name. */
export const studentKey = ({ name, id }: Student): string => `${name}/${id ?? ""}`;

/**
 * What to grade in a folder or zip: every program, and for whoever sent none, what they sent in its place. No one drops
 * out of a class unseen.
 */
export function submissionsAmong(entries: readonly Entry[]): Entry[] {
  const wrapper = sharedFolder(entries);
  const students = namedByPlatform(entries);
  const named = new Set(entries.filter((_, i) => students[i]));
  const owners = Map.groupBy(entries, ({ path }, i) => {
    const student = students[i];
    if (student) return studentKey(student);
    const [top, ...below] = path.slice(wrapper.length).split("/");
    return below.length > 0 ? top : stemOf(top);
  });
  return [...owners.values()].flatMap((own) => worthGrading(own, named.has(own[0])));
}

/** Of one owner's files. Where no platform named the owner, it may be no student but a folder of data. */
function worthGrading(own: readonly Entry[], isStudent: boolean): Entry[] {
  const programs = own.filter(({ path }) => isProgramName(path));
  if (programs.length > 0) return programs;
  const document = own.find(({ path }) => isDocumentName(path));
  if (!isStudent) return document ? [document] : [];
  // A `.txt` file, or one with no extension, may hold a program all the same.
  const texts = own.filter(({ path }) => /(\.txt|\/[^./]+)$/i.test(`/${path}`));
  return texts.length > 0 ? texts : [document ?? own[0]];
}

/**
 * Whose each file is. Where no platform says so, a file is named by its path, or by its folder if it is alone there:
 * a guess could merge two students' grades.
 */
export function studentsOf(files: readonly { readonly path: string }[]): Student[] {
  const wrapper = sharedFolder(files);
  const paths = files.map(({ path }) => path.slice(wrapper.length));
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);
  const neighbours = Map.groupBy(paths, folderOf);
  const names = paths.map((path) => {
    const folder = folderOf(path);
    return folder && neighbours.get(folder)?.length === 1 ? folder.slice(0, -1) : folder + stemOf(path);
  });
  const namesakes = Map.groupBy(names, (name) => name);
  return namedByPlatform(files).map(
    (student, i) => student ?? { name: namesakes.get(names[i])?.length === 1 ? names[i] : paths[i] },
  );
}

/** The folders that every path starts with, and their last `/`. */
function sharedFolder(files: readonly { readonly path: string }[]): string {
  const folders = files.at(0)?.path.split("/").slice(0, -1) ?? [];
  const starts = folders.map((_, i) => `${folders.slice(0, i + 1).join("/")}/`);
  return starts.findLast((start) => files.every(({ path }) => path.startsWith(start))) ?? "";
}
