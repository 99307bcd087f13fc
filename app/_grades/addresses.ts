import type { AssignmentAddress } from "../../classroom/assignments/enrolled.ts";
import type { WorkAddress } from "../../classroom/gradebook/work.ts";

type Query = Record<string, string | number | undefined>;

/** Leaves out the parameters that have no value. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const gradesAddress = (course: string, assignment?: string) =>
  withQuery(`/courses/${course}/grades`, { assignment });

export const studentAddress = (course: string, member: string) => `${gradesAddress(course)}/${member}`;

export const workAddress = ({ course, member, assignment, exercise }: WorkAddress, submission?: string) =>
  withQuery(`${studentAddress(course, member)}/${assignment}/${exercise}`, { submission });

export const logAddress = (course: string, filter: Query) => withQuery(`${gradesAddress(course)}/log`, filter);

export const regradeAddress = (course: string, assignment?: string) =>
  withQuery(`${gradesAddress(course)}/regrade`, { assignment });

/** Under /api/v1. */
export const regradeRoute = ({ course, assignment }: AssignmentAddress) =>
  `/courses/${course}/assignments/${assignment}/regrade`;

export const insightsAddress = (course: string, assignment?: string) =>
  withQuery(`/courses/${course}/insights`, { assignment });

export const exerciseInsightsAddress = ({ course, assignment }: AssignmentAddress, exercise: string) =>
  `${insightsAddress(course)}/${assignment}/${exercise}`;
