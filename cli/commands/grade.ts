import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { studentsOf } from "../../grader/hand-in/students.ts";
import { exerciseNamed } from "../grading/assignment.ts";
import { gradeAll, type GradeOptions } from "../grading/grade-all.ts";
import { submissionsIn } from "../grading/submission-files.ts";

export async function grade(id: string, paths: string[], options: GradeOptions): Promise<number> {
  const exercise = exerciseNamed(await loadCurriculum(options.exercises), id);
  const files = await submissionsIn(paths);
  const handIns = studentsOf(files).map((student, i) => ({ exercise, student, files: [files[i]] }));
  return gradeAll(handIns, options);
}
