import { z } from "zod";
import { causeSchema, changeFilterSchema, readGradeChanges } from "../../../classroom/gradebook/changes.ts";
import { exportGradebook, exportRequestSchema } from "../../../classroom/gradebook/exports.ts";
import { readGradebook } from "../../../classroom/gradebook/gradebook.ts";
import { overrideRequestSchema, setOverride } from "../../../classroom/gradebook/overrides.ts";
import { readHandedIn, submissionsIn } from "../../../classroom/gradebook/work.ts";
import { languageSchema } from "../../../grader/feedback/language-schemas.ts";
import { reportSchema } from "../../../grader/reports/report.ts";
import { answer, done, download } from "./answers.ts";
import { operation } from "./operation.ts";
import { gradeSchema, instant, namedSchema, titledSchema } from "./schemas.ts";
import { submissionSchema } from "./submissions.ts";

const earned = z.number().nullable();
const detail = z.string().nullable();

const gradebookSchema = z.object({
  points: z.number(),
  assignments: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      points: z.number(),
      exercises: z.array(titledSchema.extend({ points: z.number() })),
    }),
  ),
  students: z.array(
    namedSchema.extend({
      email: detail,
      section: detail,
      idNumber: detail,
      claimed: z.boolean(),
      removed: z.boolean(),
      points: earned,
      assignments: z.array(
        z.object({
          id: z.string(),
          points: earned,
          exercises: z.array(z.object({ id: z.string(), grade: gradeSchema })),
        }),
      ),
    }),
  ),
});

const workSchema = submissionSchema.pick({ id: true, state: true }).extend({
  createdAt: instant,
  verdict: reportSchema.pick({ status: true, score: true, maxScore: true, usesAttempt: true }).nullable(),
});

const changeSchema = z.object({
  id: z.int(),
  createdAt: instant,
  member: namedSchema,
  assignment: z.object({ id: z.string(), title: z.string() }),
  exercise: titledSchema,
  before: earned,
  after: earned,
  cause: causeSchema,
  comment: detail,
  author: z.object({ name: z.string() }).nullable(),
});

const WORK = "/courses/{course}/assignments/{assignment}/students/{member}/exercises/{exercise}";

export const gradeOperations = [
  operation({
    method: "GET",
    path: "/courses/{course}/gradebook",
    summary: "Every student's grade in every exercise, or those of one assignment or one student",
    query: changeFilterSchema.pick({ assignment: true, member: true }),
    answer: answer(gradebookSchema),
    handle: (classroom, actor, { params, query }) => readGradebook(classroom, actor, { ...params, ...query }),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/gradebook/export",
    summary: "The gradebook as a file for a spreadsheet, Canvas or Moodle",
    query: exportRequestSchema,
    answer: download("text/csv; charset=utf-8"),
    handle: (classroom, actor, { params, query }) => exportGradebook(classroom, actor, params.course, query),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/gradebook/changes",
    summary: "The audit log of grades, the newest first, a page at a time",
    query: changeFilterSchema,
    answer: answer(z.object({ changes: z.array(changeSchema), next: z.int().nullable() })),
    handle: (classroom, actor, { params, query }) => readGradeChanges(classroom, actor, params.course, query),
  }),
  operation({
    method: "GET",
    path: `${WORK}/submissions`,
    summary: "A student's submissions to an exercise of an assignment, the newest first",
    answer: answer(z.object({ submissions: z.array(workSchema) })),
    handle: async (classroom, actor, { params }) => ({ submissions: await submissionsIn(classroom, actor, params) }),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/submissions/{submission}",
    summary: "A student's submission to one of the course's assignments, with its code and whole report",
    query: z.object({ lang: languageSchema.optional() }),
    answer: answer(submissionSchema.extend({ filename: z.string(), source: z.string(), createdAt: instant })),
    handle: (classroom, actor, { params, query }) => readHandedIn(classroom, actor, params, query.lang),
  }),
  operation({
    method: "PUT",
    path: `${WORK}/override`,
    summary: "Give points in place of those that the submissions earn",
    body: overrideRequestSchema,
    answer: done,
    handle: (classroom, actor, { params, body }) => setOverride(classroom, actor, params, body),
  }),
  operation({
    method: "DELETE",
    path: `${WORK}/override`,
    summary: "Take an override back",
    answer: done,
    handle: (classroom, actor, { params }) => setOverride(classroom, actor, params, null),
  }),
];
