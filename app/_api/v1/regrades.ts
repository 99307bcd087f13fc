import { z } from "zod";
import { readRegrade } from "../../../classroom/regrades/preview.ts";
import { REGRADE_STATES } from "../../../classroom/regrades/progress.ts";
import {
  applyRegrade,
  discardRegrade,
  regradeRequestSchema,
  startRegrade,
} from "../../../classroom/regrades/regrades.ts";
import { shortText } from "../../../classroom/storable-text.ts";
import { answer, done } from "./answers.ts";
import { operation } from "./operation.ts";
import { namedSchema, titledSchema } from "./schemas.ts";

const points = z.number().nullable();

const regradeSchema = z.object({
  exercises: z.array(titledSchema.extend({ outdated: z.int(), ungraded: z.int() })),
  preview: z
    .object({
      id: z.string(),
      exercise: z.string().nullable(),
      state: z.enum(REGRADE_STATES),
      total: z.int(),
      done: z.int(),
      failed: z.int(),
      changes: z.array(
        z.object({ member: namedSchema, exercise: z.string(), before: points, after: points, override: points }),
      ),
    })
    .nullable(),
});

const REGRADE = "/courses/{course}/assignments/{assignment}/regrade";

export const regradeOperations = [
  operation({
    method: "GET",
    path: REGRADE,
    summary: "What a regrade would take, and the preview if there is one: its progress, then whose grade would change",
    answer: answer(regradeSchema),
    handle: (classroom, actor, { params }) => readRegrade(classroom, actor, params),
  }),
  operation({
    method: "POST",
    path: REGRADE,
    summary: "Start a preview, in place of any other. It is graded behind live submissions, and changes no grade",
    body: regradeRequestSchema,
    answer: answer(regradeSchema, 202),
    async handle(classroom, actor, { params, body }) {
      await startRegrade(classroom, actor, params, body);
      return readRegrade(classroom, actor, params);
    },
  }),
  operation({
    method: "POST",
    path: `${REGRADE}/apply`,
    summary: "Apply a preview that is ready, all of it or nothing",
    body: z.object({ preview: shortText.meta({ description: "Its id." }) }),
    answer: done,
    handle: (classroom, actor, { params, body }) => applyRegrade(classroom, actor, params, body.preview),
  }),
  operation({
    method: "DELETE",
    path: REGRADE,
    summary: "Discard the preview",
    answer: done,
    handle: (classroom, actor, { params }) => discardRegrade(classroom, actor, params),
  }),
];
