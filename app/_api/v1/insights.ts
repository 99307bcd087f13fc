import { z } from "zod";
import { readStandings, STAGES } from "../../../classroom/insights/standings.ts";
import { readExerciseInsights } from "../../../classroom/insights/wrong-answers.ts";
import { languageSchema } from "../../../grader/feedback/language-schemas.ts";
import { reportSchema } from "../../../grader/reports/report.ts";
import { answer } from "./answers.ts";
import { operation } from "./operation.ts";
import { instant, namedSchema, titledSchema } from "./schemas.ts";

const stageSchema = z.enum(STAGES);

const standingsSchema = titledSchema.extend({
  counts: z.record(stageSchema, z.int()),
  attemptsToSolve: z.number().nullable(),
  students: z.array(namedSchema.extend({ stage: stageSchema, attempts: z.int(), lastSubmittedAt: instant.nullable() })),
});

const groupSchema = reportSchema.shape.tasks.element
  .pick({ feedback: true, differences: true, counterexample: true })
  .extend({
    answer: z.string().nullable(),
    mistake: z.string().nullable(),
    error: reportSchema.shape.error,
    students: z.array(namedSchema.extend({ submission: z.string(), still: z.boolean() })),
  });

export const insightOperations = [
  operation({
    method: "GET",
    path: "/courses/{course}/assignments/{assignment}/insights",
    summary: "For each exercise, who has solved it and in how many attempts, who is stuck and who has not started",
    answer: answer(z.object({ exercises: z.array(standingsSchema) })),
    handle: async (classroom, actor, { params }) => ({ exercises: await readStandings(classroom, actor, params) }),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/assignments/{assignment}/insights/{exercise}",
    summary: "The same for one exercise, with its wrong answers grouped by behaviour",
    query: z.object({ lang: languageSchema.default("en") }),
    answer: answer(standingsSchema.extend({ groups: z.array(groupSchema), omitted: z.int() })),
    handle: (classroom, actor, { params, query }) => readExerciseInsights(classroom, actor, params, query.lang),
  }),
];
