import { randomBytes } from "node:crypto";
import { z } from "zod";
import { notText, UPLOAD_MEBIBYTES } from "../../grader/authoring/files.ts";
import { textsSchema } from "../../grader/feedback/language-schemas.ts";
import { completeTexts } from "../../grader/feedback/language.ts";
import { withoutAccents } from "../../grader/without-accents.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn, taughtBy } from "../courses/members.ts";
import { Refusal } from "../errors.ts";
import { noSuchExercise } from "../exercises/approach.ts";
import { shortText, storableText } from "../storable-text.ts";
import { filesSchema, refusalOf, workingCopy } from "./authored.ts";
import type { Reply, Start } from "./orders.ts";
import { authoredViewOf, type AuthoredView } from "./views.ts";

const MOST_IN_A_COURSE = 200;
const LONGEST_SLUG = 40;

const base64 = z.base64().meta({ description: `At most ${UPLOAD_MEBIBYTES} MiB, once decoded.` });
const upload = z.object({ filename: shortText, base64 });

export const originSchema = z.discriminatedUnion("from", [
  z.object({ from: z.literal("template"), title: shortText }),
  z.object({ from: z.literal("work"), title: shortText, reference: upload, data: upload }),
  z.object({ from: z.literal("copy"), exercise: storableText }),
  z.object({ from: z.literal("zip"), base64 }),
]);

type Origin = z.infer<typeof originSchema>;
type Store = Pick<Classroom, "database" | "curriculum" | "inspector">;

export async function createAuthored(
  store: Store,
  actor: Actor,
  courseId: string,
  origin: Origin,
): Promise<AuthoredView> {
  await memberIn(store, actor, courseId, "instructor");
  const { authoredExercise } = store.database.prisma;
  if ((await authoredExercise.count({ where: { courseId } })) >= MOST_IN_A_COURSE) {
    throw new Refusal("conflict", `A course has at most ${MOST_IN_A_COURSE} exercises of its own.`, "tooManyExercises");
  }
  const start = await startOf(store, actor, origin);
  const title = completeTexts(start.title ?? start.name ?? "exercise");
  const name = slugOf(start.name ?? title.en);
  // Nobody can guess it, so neither a clash nor a refusal tells of another course's exercise.
  const id = `${name}-${randomBytes(8).toString("hex")}`;
  const data = { id, courseId, name, title, ...workingCopy(start.files) };
  return authoredViewOf(store, await authoredExercise.create({ data }));
}

async function startOf(store: Store, actor: Actor, origin: Origin): Promise<Start> {
  const { inspector } = store;
  switch (origin.from) {
    case "template":
      return accepted(await inspector.ask("template", origin));
    case "work": {
      const [reference, data] = [origin.reference, origin.data].map(({ filename, base64 }) => ({
        filename,
        bytes: bytesOf(base64),
      }));
      return accepted(await inspector.ask("fromWork", { title: origin.title, reference, data }));
    }
    case "zip":
      return accepted(await inspector.ask("unzip", { bytes: bytesOf(origin.base64) }));
    case "copy":
      return copyOf(store, actor, origin.exercise);
  }
}

/** The private exercises that someone may copy, by course. */
export async function copiableFor({ database }: Store, actor: Actor) {
  const courses = await database.prisma.course.findMany({
    where: { ...taughtBy(actor), exercises: { some: {} } },
    select: { name: true, exercises: { select: { id: true, title: true }, orderBy: { createdAt: "asc" } } },
    orderBy: { createdAt: "desc" },
  });
  return courses.map(({ name, exercises }) => ({
    name,
    exercises: exercises.map(({ id, title }) => ({ id, title: textsSchema.parse(title) })),
  }));
}

async function copyOf({ database, curriculum, inspector }: Store, actor: Actor, id: string): Promise<Start> {
  const path = curriculum.exercises.find((each) => each.id === id)?.path;
  if (path) return accepted(await inspector.ask("copy", { path }));
  const row = await database.prisma.authoredExercise.findFirst({ where: { id, course: taughtBy(actor) } });
  if (!row) throw noSuchExercise(id);
  return { name: row.name, title: textsSchema.parse(row.title), files: filesSchema.parse(row.files) };
}

function accepted(reply: Reply<"template" | "fromWork" | "copy" | "unzip">): Start {
  if ("unfit" in reply) throw refusalOf(reply.unfit);
  const binary = Object.entries(reply.output.files).find(([, text]) => !storableText.safeParse(text).success)?.[0];
  if (binary) throw refusalOf(notText(binary));
  return reply.output;
}

function bytesOf(base64: string): Uint8Array {
  const bytes = Buffer.from(base64, "base64");
  if (bytes.length <= UPLOAD_MEBIBYTES * 2 ** 20) return bytes;
  throw new Refusal("too-large", `A file is over the limit of ${UPLOAD_MEBIBYTES} MiB.`);
}

function slugOf(text: string): string {
  const start = withoutAccents(text).toLowerCase().slice(0, LONGEST_SLUG);
  return start.match(/[a-z0-9]+/g)?.join("-") ?? "exercise";
}
