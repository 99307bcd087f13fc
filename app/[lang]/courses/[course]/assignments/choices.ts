import { currentVisit } from "../../../../_visit/visit.ts";

/** An exercise that an assignment may use. */
export interface Choice {
  readonly id: string;
  readonly title: string;
  /** Its lab's title. The course's own exercises have none. */
  readonly lab?: string;
  readonly private: boolean;
}

export async function choicesFor(courseId: string): Promise<Choice[]> {
  const { classroom, lang } = await currentVisit();
  return (await classroom.catalogue.forCourse(courseId)).map(({ exercise, courseId: owner }) => ({
    id: exercise.id,
    title: exercise.title[lang],
    lab: classroom.curriculum.labs.find(({ exercises }) => exercises.some(({ id }) => id === exercise.id))?.title[lang],
    private: owner !== undefined,
  }));
}
