import { sparkRandom } from "../engine/random/xorshift.ts";
import type { Exercise, ProgramFile } from "../grader/exercises/exercise.ts";

export interface Submission {
  readonly exercise: string;
  readonly filename: string;
  readonly source: string;
  readonly isRight: boolean;
}

const COMMENT = { python: "#", sql: "--", typescript: "//" };

/** The program as the student with this number hands it in: no two students' texts are equal. */
export function submissionOf({ id }: Exercise, program: ProgramFile, student: number, isRight = true): Submission {
  const source = `${program.source}\n${COMMENT[program.language]} Student ${student}\n`;
  return { exercise: id, filename: program.filename.split("/").at(-1) ?? "", source, isRight };
}

/** A class's submissions, going round the exercises. Every third is a known mistake, and the rest are right solutions. */
export function classSubmissions(exercises: readonly Exercise[], students: number): Submission[] {
  const { nextInt } = sparkRandom(1n);
  return Array.from({ length: students }, (_, student) => {
    const exercise = exercises[Math.floor(student / 3) % exercises.length];
    const { reference, solutions, mistakes } = exercise.answerKey;
    const isRight = student % 3 < 2;
    const wrong = mistakes.length > 0 ? mistakes : [{ ...reference, source: exercise.starters.python.en }];
    const programs = isRight ? [reference, ...solutions] : wrong;
    return submissionOf(exercise, programs[nextInt(programs.length)], student, isRight);
  });
}

export function exerciseNamed(exercises: readonly Exercise[], name: string): Exercise {
  const exercise = exercises.find(({ id }) => id === name);
  if (!exercise) throw new Error(`The bench needs the exercise ${name}.`);
  return exercise;
}
