import { z } from "zod";
import {
  assignmentRequestSchema,
  createAssignment,
  deleteAssignment,
  replaceAssignment,
} from "../../../classroom/assignments/assignments.ts";
import { extensionRequestSchema, extensionsOf, setExtension } from "../../../classroom/assignments/extensions.ts";
import { PHASES } from "../../../classroom/assignments/terms.ts";
import { listAssignments, readAssignment } from "../../../classroom/assignments/views.ts";
import { answer, done } from "./answers.ts";
import { operation } from "./operation.ts";
import { gradeSchema, instant, namedSchema, titledSchema } from "./schemas.ts";

const assignmentSchema = assignmentRequestSchema.extend({
  id: z.string(),
  phase: z.enum(PHASES),
  points: z.number(),
  earned: z.number().optional(),
  opensAt: instant,
  dueAt: instant.nullable(),
  closesAt: instant.nullable(),
  exercises: z.array(titledSchema.extend({ private: z.boolean(), points: z.number(), grade: gradeSchema.optional() })),
});

const extensionSchema = z.object({
  member: namedSchema,
  dueAt: instant.nullable(),
  extraAttempts: z.int(),
});

export const assignmentOperations = [
  operation({
    method: "GET",
    path: "/courses/{course}/assignments",
    summary: "A course's assignments. A student gets those that have opened, with their own deadlines and grades",
    answer: answer(z.object({ assignments: z.array(assignmentSchema) })),
    handle: async (classroom, actor, { params }) => ({
      assignments: await listAssignments(classroom, actor, params.course),
    }),
  }),
  operation({
    method: "POST",
    path: "/courses/{course}/assignments",
    summary: "Create an assignment",
    body: assignmentRequestSchema,
    answer: answer(assignmentSchema, 201),
    handle: async (classroom, actor, { params, body }) =>
      readAssignment(classroom, actor, await createAssignment(classroom, actor, params.course, body)),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/assignments/{assignment}",
    summary: "An assignment",
    answer: answer(assignmentSchema),
    handle: (classroom, actor, { params }) => readAssignment(classroom, actor, params),
  }),
  operation({
    method: "PUT",
    path: "/courses/{course}/assignments/{assignment}",
    summary: "Replace an assignment's exercises and rules. Grades follow",
    body: assignmentRequestSchema,
    answer: answer(assignmentSchema),
    async handle(classroom, actor, { params, body }) {
      await replaceAssignment(classroom, actor, params, body);
      return readAssignment(classroom, actor, params);
    },
  }),
  operation({
    method: "DELETE",
    path: "/courses/{course}/assignments/{assignment}",
    summary: "Delete an assignment in which no student has work or a grade",
    answer: done,
    handle: (classroom, actor, { params }) => deleteAssignment(classroom, actor, params),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/assignments/{assignment}/extensions",
    summary: "An assignment's extensions",
    answer: answer(z.object({ extensions: z.array(extensionSchema) })),
    handle: async (classroom, actor, { params }) => ({ extensions: await extensionsOf(classroom, actor, params) }),
  }),
  operation({
    method: "PUT",
    path: "/courses/{course}/assignments/{assignment}/extensions/{member}",
    summary: "Give a student more time or more attempts",
    body: extensionRequestSchema,
    answer: done,
    handle: (classroom, actor, { params, body }) => setExtension(classroom, actor, params, body),
  }),
  operation({
    method: "DELETE",
    path: "/courses/{course}/assignments/{assignment}/extensions/{member}",
    summary: "Take an extension back",
    answer: done,
    handle: (classroom, actor, { params }) => setExtension(classroom, actor, params, null),
  }),
];
