import type { Enrolled } from "../assignments/enrolled.ts";
import type { Catalogue } from "../exercises/catalogue.ts";
import type { Prisma } from "../generated/client.ts";

/** The submissions that a regrade is about, as filters. */
export interface Candidates {
  /** The present version of each exercise. One that the server no longer has cannot be graded again. */
  readonly versions: ReadonlyMap<string, string>;
  readonly all: Prisma.SubmissionWhereInput;
  /** Their verdict is from another version of the exercise. */
  readonly outdated: Prisma.SubmissionWhereInput;
  /** Not outdated, but Faísca lacked something or failed, and may do better now. */
  readonly ungraded: Prisma.SubmissionWhereInput;
}

/** Students' work only, with that of removed ones, which counts again if they come back. */
export async function candidatesIn(
  catalogue: Catalogue,
  { id: assignmentId, courseId, exercises }: Enrolled["assignment"],
  onlyExercise?: string | null,
): Promise<Candidates> {
  const ids = exercises.map(({ exerciseId }) => exerciseId).filter((id) => !onlyExercise || id === onlyExercise);
  const listings = await catalogue.findAll(ids);
  const versions = new Map([...listings].map(([id, { exercise }]) => [id, exercise.version]));
  const where = (cases: (version: string) => Prisma.SubmissionWhereInput[]): Prisma.SubmissionWhereInput => ({
    assignmentId,
    state: "done",
    user: { members: { some: { courseId, role: "student" } } },
    OR: [...versions].flatMap(([exerciseId, version]) => cases(version).map((each) => ({ exerciseId, ...each }))),
  });
  return {
    versions,
    all: where(() => [{}]),
    outdated: where((version) => [{ verdict: { version: { not: version } } }]),
    ungraded: where((version) => [{ verdict: null }, { verdict: { version, status: "unsupported" } }]),
  };
}
