import type { Gradebook } from "../../../../../classroom/gradebook/gradebook.ts";
import type { Grade } from "../../../../../classroom/grades/derive.ts";
import type { Language } from "../../../../../grader/feedback/language.ts";

export type Mark = "review" | "pending" | "override" | "late";

export interface Cell {
  readonly points: number | null;
  readonly marks: readonly Mark[];
}

export interface Column {
  readonly title: string;
  readonly points: number;
  readonly assignment: string;
  readonly exercise?: string;
}

export interface Row {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  readonly section: string | null;
  readonly claimed: boolean;
  readonly points: number | null;
  readonly cells: readonly Cell[];
}

/** As much of a gradebook as its table shows, which is all that goes to the browser. */
export interface Sheet {
  readonly points: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

function marksOf({ needsReview, pending, override, counted }: Grade): Mark[] {
  const marks: (Mark | false)[] = [
    needsReview && "review",
    pending && "pending",
    override !== null && "override",
    override === null && (counted?.penalty ?? 0) > 0 && "late",
  ];
  return marks.filter((mark) => mark !== false);
}

export function sheetOf({ points, assignments, students }: Gradebook, byExercise: boolean, lang: Language): Sheet {
  const columns = assignments.flatMap(({ id: assignment, title, points, exercises }): Column[] =>
    byExercise
      ? exercises.map(({ id, title, points }) => ({ title: title?.[lang] ?? id, points, assignment, exercise: id }))
      : [{ title, points, assignment }],
  );
  const rows = students
    .filter(({ removed }) => !removed)
    .map(({ id, name, email, section, claimed, points, assignments }): Row => {
      const cells = assignments.flatMap(({ points, exercises }): Cell[] => {
        const parts = exercises.map(({ grade }) => ({ points: grade.points, marks: marksOf(grade) }));
        return byExercise ? parts : [{ points, marks: [...new Set(parts.flatMap(({ marks }) => marks))] }];
      });
      return { id, name, email, section, claimed, points, cells };
    });
  return { points, columns, rows };
}

export const hasMark = ({ cells }: Row, mark: Mark) => cells.some(({ marks }) => marks.includes(mark));
