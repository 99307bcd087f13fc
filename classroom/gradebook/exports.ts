import { z } from "zod";
import { BYTE_ORDER_MARK, spreadsheetOf, type Field } from "../../grader/reports/spreadsheet.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { readCourse } from "../courses/courses.ts";
import { storableText } from "../storable-text.ts";
import { readGradebook, type Gradebook, type GradedStudent } from "./gradebook.ts";

export const EXPORT_FORMATS = ["csv", "csv-semicolon", "canvas", "moodle"] as const;

export const exportRequestSchema = z.object({
  format: z.enum(EXPORT_FORMATS).default("csv"),
  assignment: storableText.optional(),
});

/** Of a file's name, which holds the course's and the assignment's. */
const LONGEST_NAME_PART = 60;

type Column = readonly [heading: string, field: (student: GradedStudent) => Field];

const rowsOf = (columns: readonly Column[], { students }: Gradebook): Field[][] => [
  columns.map(([heading]) => heading),
  ...students.filter(({ removed }) => !removed).map((student) => columns.map(([, field]) => field(student))),
];

/** Two columns of one name would be imported as one. */
function distinct(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  return titles.map((title) => {
    let heading = title;
    for (let n = 2; taken.has(heading.toLowerCase()); n++) heading = `${title} #${n}`;
    taken.add(heading.toLowerCase());
    return heading;
  });
}

const totalColumns = (titles: readonly string[]) =>
  distinct(titles).map((title, i): Column => [title, ({ assignments }) => assignments[i].points]);

function plainRows(gradebook: Gradebook): Field[][] {
  const totals = totalColumns(gradebook.assignments.map(({ title }) => title));
  const grades = gradebook.assignments.flatMap(({ exercises }, i) => [
    ...exercises.flatMap(({ id }, j): Column[] => {
      const heading = `${totals[i][0]}: ${id}`;
      const gradeOf = ({ assignments }: GradedStudent) => assignments[i].exercises[j].grade;
      const points: Column = [heading, (student) => gradeOf(student).points];
      const comment: Column = [
        `${heading}: comment`,
        (student) => gradeOf(student).override?.comment.replaceAll(/\s+/g, " "),
      ];
      return gradebook.students.some((student) => gradeOf(student).override) ? [points, comment] : [points];
    }),
    totals[i],
  ]);
  const people = (["name", "email", "section", "idNumber"] as const).map((key): Column => [key, (each) => each[key]]);
  return rowsOf([...people, ...grades, ["total", ({ points }) => points]], gradebook);
}

function canvasRows(gradebook: Gradebook): Field[][] {
  const people: Column[] = [
    ["Student", ({ name }) => name],
    ["ID", ({ canvasId }) => canvasId],
    ["SIS User ID", ({ idNumber }) => idNumber],
    ["SIS Login ID", ({ login, email }) => login ?? email],
    ["Section", ({ section }) => section],
  ];
  // Canvas takes a heading with these words for a total of its own, and skips the column.
  const titles = gradebook.assignments.map(({ title }) =>
    title.replaceAll(/(Current|Final) (?=Score|Points|Grade)/g, "$1-"),
  );
  const [header, ...students] = rowsOf([...people, ...totalColumns(titles)], gradebook);
  const possible = gradebook.assignments.map(({ points }) => points);
  return [header, ["    Points Possible", ...people.slice(1).map(() => null), ...possible], ...students];
}

function moodleRows(gradebook: Gradebook): Field[][] {
  const people: Column[] = [
    ["Email address", ({ email }) => email],
    ["Username", ({ login }) => login],
    ["ID number", ({ idNumber }) => idNumber],
    ["Full name", ({ name }) => name],
  ];
  return rowsOf([...people, ...totalColumns(gradebook.assignments.map(({ title }) => title))], gradebook);
}

const writers: Record<(typeof EXPORT_FORMATS)[number], (gradebook: Gradebook) => string> = {
  csv: (gradebook) => BYTE_ORDER_MARK + spreadsheetOf(plainRows(gradebook), ","),
  "csv-semicolon": (gradebook) => BYTE_ORDER_MARK + spreadsheetOf(plainRows(gradebook), ";"),
  canvas: (gradebook) => spreadsheetOf(canvasRows(gradebook), ","),
  moodle: (gradebook) => spreadsheetOf(moodleRows(gradebook), ","),
};

/** Without the students who were removed. */
export async function exportGradebook(
  store: Pick<Classroom, "database" | "catalogue">,
  actor: Actor,
  course: string,
  { format, assignment }: z.infer<typeof exportRequestSchema>,
): Promise<{ filename: string; content: string }> {
  const gradebook = await readGradebook(store, actor, { course, assignment });
  const { name } = await readCourse(store, actor, course);
  const parts = [name, assignment && gradebook.assignments[0].title, format.startsWith("csv") ? "grades" : format];
  const filename = parts.flatMap((part) => part?.slice(0, LONGEST_NAME_PART) ?? []).join("-");
  return { filename: `${filename}.csv`, content: writers[format](gradebook) };
}
