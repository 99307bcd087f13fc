import { getLocale } from "next-intl/server";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { visitorOf } from "../../classroom/accounts/identify.ts";
import { currentClassroom } from "../../classroom/classroom.ts";
import { courseViewOf } from "../../classroom/courses/courses.ts";
import { memberIn, type CourseRole } from "../../classroom/courses/members.ts";
import { progressOf, type Progress } from "../../classroom/submissions/read.ts";
import { orNotFound } from "./or-not-found.ts";
import { PAGE_HEADER } from "./page-header.ts";

export type ProgressByExercise = ReadonlyMap<string, Progress>;

/** What every page starts from. Someone who has never submitted is no visitor yet, and has no progress. */
export const currentVisit = cache(async () => {
  const requestHeaders = await headers();
  const classroom = currentClassroom();
  const visitor = await visitorOf(classroom, requestHeaders);
  const progress: ProgressByExercise = visitor ? await progressOf(classroom, visitor) : new Map();
  return { classroom, visitor, progress, lang: await getLocale() };
});

/** Sends someone without an account to sign in, and from there back here. */
export async function signedInVisit() {
  const visit = await currentVisit();
  if (visit.visitor?.account) return { ...visit, actor: visit.visitor };
  const page = (await headers()).get(PAGE_HEADER) ?? "";
  redirect(`/${visit.lang}/account?from=${encodeURIComponent(page)}`);
}

/** Every page of a course calls it: Next.js can draw a page without its layout. */
export async function courseVisit(params: Promise<{ course: string }>, least: CourseRole) {
  const visit = await signedInVisit();
  const member = await orNotFound(memberIn(visit.classroom, visit.actor, (await params).course, least));
  return { ...visit, member, course: courseViewOf(member) };
}
