import { z } from "zod";
import { resetByInstructor } from "../../../classroom/accounts/reset-links.ts";
import { acceptInvitation, invitationsOf, renewInvitation } from "../../../classroom/courses/invitations.ts";
import { COURSE_ROLES } from "../../../classroom/courses/members.ts";
import {
  changeMember,
  freeSeat,
  matchToSeat,
  memberChangeSchema,
  peopleOf,
  STANDINGS,
} from "../../../classroom/courses/people.ts";
import { importRoster, previewRoster } from "../../../classroom/rosters/import.ts";
import { OUTCOMES } from "../../../classroom/rosters/plan.ts";
import { shortText } from "../../../classroom/storable-text.ts";
import { BYTE_ORDER_MARK, spreadsheetOf } from "../../../grader/reports/spreadsheet.ts";
import { answer, done, download } from "./answers.ts";
import { courseSchema } from "./courses.ts";
import { operation } from "./operation.ts";
import { instant, namedSchema } from "./schemas.ts";

const detail = z.string().nullable().default(null);
const details = z.object({
  name: z.string(),
  email: detail,
  section: detail,
  canvasId: detail,
  idNumber: detail,
  login: detail,
});

const personSchema = details.extend({
  id: z.string(),
  role: z.enum(COURSE_ROLES),
  standing: z.enum(STANDINGS),
  onRoster: z.boolean(),
  accountEmail: z.string().nullable(),
});

const rosterSchema = z.object({ file: z.base64().meta({ description: "The bytes of a CSV from Moodle or Canvas." }) });

/** A Canvas export has a column for every assignment. */
const ROSTER_MEBIBYTES = 6;

const planSchema = z.object({
  rows: z.array(
    details.extend({
      line: z.number(),
      outcome: z.enum(OUTCOMES),
      changes: z.array(z.object({ field: z.string(), before: z.string().nullable(), after: z.string() })),
    }),
  ),
  absent: z.array(namedSchema),
});

export type RosterAnswer = z.output<typeof planSchema>;

const path = z.string().meta({ description: "Of the link, at this site's address." });

export const peopleOperations = [
  operation({
    method: "GET",
    path: "/courses/{course}/members",
    summary: "A course's people, by name, with open seats and those who were removed",
    answer: answer(z.object({ members: z.array(personSchema) })),
    handle: async (classroom, actor, { params }) => ({ members: await peopleOf(classroom, actor, params.course) }),
  }),
  operation({
    method: "PATCH",
    path: "/courses/{course}/members/{member}",
    summary: "Change a member's role, remove them or bring them back",
    body: memberChangeSchema,
    answer: done,
    handle: (classroom, actor, { params, body }) => changeMember(classroom, actor, params, body),
  }),
  operation({
    method: "PUT",
    path: "/courses/{course}/members/{member}/seat",
    summary: "Match a student who joined by code to an open seat of the roster",
    body: z.object({ seat: shortText }),
    answer: done,
    handle: (classroom, actor, { params, body }) => matchToSeat(classroom, actor, params, body.seat),
  }),
  operation({
    method: "DELETE",
    path: "/courses/{course}/members/{member}/seat",
    summary: "Open a seat again. Whoever held it stays in the course, with their work",
    answer: done,
    handle: (classroom, actor, { params }) => freeSeat(classroom, actor, params),
  }),
  operation({
    method: "POST",
    path: "/courses/{course}/members/{member}/invitation",
    summary: "Replace an open seat's invitation",
    answer: answer(z.object({ path }), 201),
    handle: (classroom, actor, { params }) => renewInvitation(classroom, actor, params),
  }),
  operation({
    method: "POST",
    path: "/courses/{course}/members/{member}/reset-link",
    summary: "Make a one-time link that sets the password of an account that your roster created",
    answer: answer(z.object({ path, expiresAt: instant }), 201),
    handle: (classroom, actor, { params }) => resetByInstructor(classroom, actor, params.course, params.member),
  }),
  operation({
    method: "POST",
    path: "/courses/{course}/roster/preview",
    summary: "What importing a roster would do. Nothing is stored",
    body: rosterSchema,
    bodyMebibytes: ROSTER_MEBIBYTES,
    answer: answer(planSchema),
    handle: (classroom, actor, { params, body }) =>
      previewRoster(classroom, actor, params.course, Buffer.from(body.file, "base64")),
  }),
  operation({
    method: "POST",
    path: "/courses/{course}/roster",
    summary: "Import a roster: add its new people, and update the others",
    body: rosterSchema,
    bodyMebibytes: ROSTER_MEBIBYTES,
    answer: answer(planSchema),
    handle: (classroom, actor, { params, body }) =>
      importRoster(classroom, actor, params.course, Buffer.from(body.file, "base64")),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/invitations",
    summary: "The open seats, each with its personal invitation",
    answer: answer(z.object({ invitations: z.array(details.extend({ id: z.string(), path })) })),
    handle: async (classroom, actor, { params }) => ({
      invitations: await invitationsOf(classroom, actor, params.course),
    }),
  }),
  operation({
    method: "GET",
    path: "/courses/{course}/invitations.csv",
    summary: "The same, for a mail merge",
    query: z.object({ separator: z.enum([",", ";"]).default(",") }),
    headers: z.object({ host: z.string() }),
    answer: download("text/csv; charset=utf-8"),
    async handle(classroom, actor, { params, query, headers }) {
      const site = classroom.publicUrl ?? `http://${headers.host}`;
      const seats = await invitationsOf(classroom, actor, params.course);
      const rows = seats.map(({ name, email, section, path }) => [name, email, section, new URL(path, site).href]);
      return {
        filename: "invitations.csv",
        content: BYTE_ORDER_MARK + spreadsheetOf([["name", "email", "section", "link"], ...rows], query.separator),
      };
    },
  }),
  operation({
    method: "POST",
    path: "/join/invitation",
    summary: "Take the seat that an invitation gives",
    body: z.object({ secret: shortText.meta({ description: "The last part of the invitation's link." }) }),
    answer: answer(courseSchema),
    handle: (classroom, actor, { body }) => acceptInvitation(classroom, actor, body.secret),
  }),
];
