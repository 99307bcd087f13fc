import { z } from "zod";
import { draftRequestSchema, draftsOf, saveDraft } from "../../../classroom/drafts/drafts.ts";
import { historyOf } from "../../../classroom/submissions/history.ts";
import { readSubmission } from "../../../classroom/submissions/read.ts";
import { submissionRequestSchema, submit } from "../../../classroom/submissions/submit.ts";
import { languageSchema } from "../../../grader/feedback/language-schemas.ts";
import { reportSchema } from "../../../grader/reports/report.ts";
import { json } from "../route.ts";
import { answer, done } from "./answers.ts";
import { operation } from "./operation.ts";

export const submissionSchema = z.object({
  id: z.string(),
  state: z.enum(["queued", "running", "done"]),
  report: reportSchema.optional(),
  fault: z.object({ code: z.string(), message: z.string() }).optional(),
});

const pastSubmissionSchema = z.object({
  id: z.string(),
  assignmentId: z.string().nullable(),
  filename: z.string(),
  source: z.string(),
  createdAt: z.iso.datetime(),
  verdict: reportSchema.pick({ status: true, score: true, maxScore: true }).nullable(),
});

const draftSchema = draftRequestSchema.pick({ language: true, source: true }).extend({ savedAt: z.iso.datetime() });

export const submissionOperations = [
  operation({
    method: "POST",
    path: "/exercises/{exercise}/submissions",
    summary: "Submit an answer. It is stored by the time that this returns",
    headers: z.object({ "idempotency-key": z.string().min(1).max(255).optional() }),
    body: submissionRequestSchema,
    answer: {
      ...answer(z.object({ id: z.string() }), 202),
      send: ({ id }: { id: string }) => json({ id }, 202, { Location: `/api/v1/submissions/${id}` }),
    },
    handle(classroom, actor, { params, headers, body, receivedAt }) {
      const idempotencyKey = headers["idempotency-key"];
      return submit(classroom, actor, { ...body, exerciseId: params.exercise, idempotencyKey, receivedAt });
    },
  }),
  operation({
    method: "GET",
    path: "/exercises/{exercise}/submissions",
    summary: "Your submissions to an exercise, the newest first",
    answer: answer(z.object({ submissions: z.array(pastSubmissionSchema) })),
    handle: async (classroom, actor, { params }) => ({
      submissions: await historyOf(classroom, actor, params.exercise),
    }),
  }),
  operation({
    method: "GET",
    path: "/submissions/{submission}",
    summary: "One of your submissions, with its report once it is graded",
    query: z.object({ lang: languageSchema.optional() }),
    answer: answer(submissionSchema),
    handle: (classroom, actor, { params, query }) => readSubmission(classroom, actor, params.submission, query.lang),
  }),
  operation({
    method: "GET",
    path: "/exercises/{exercise}/drafts",
    summary: "Your drafts of an exercise, the newest first",
    answer: answer(z.object({ owner: z.string(), drafts: z.array(draftSchema) })),
    handle: async (classroom, actor, { params }) => ({
      owner: actor.id,
      drafts: await draftsOf(classroom, actor, params.exercise),
    }),
  }),
  operation({
    method: "POST",
    path: "/exercises/{exercise}/drafts",
    summary: "Save a draft",
    body: draftRequestSchema,
    answer: done,
    handle: (classroom, actor, { params, body }) => saveDraft(classroom, actor, params.exercise, body),
  }),
];
