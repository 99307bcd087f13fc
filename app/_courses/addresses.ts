import { exerciseAddress } from "../_labs/addresses.ts";

/** A course's and an assignment's pages have the same paths as their routes under /api/v1. */
export const courseAddress = ({ id }: { id: string }) => `/courses/${id}`;

export const assignmentAddress = ({ id, courseId }: { id: string; courseId: string }) =>
  `/courses/${courseId}/assignments/${id}`;

export const authoredAddress = ({ id, courseId }: { id: string; courseId: string }) =>
  `/courses/${courseId}/exercises/${id}`;

export const assignedAddress = (assignment: { id: string }, exerciseId: string) =>
  `${exerciseAddress({ id: exerciseId })}?assignment=${assignment.id}`;

/** Under /api/v1. */
export const memberRoute = ({ id, courseId }: { id: string; courseId: string }) => `/courses/${courseId}/members/${id}`;
