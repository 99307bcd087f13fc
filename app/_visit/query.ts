import { notFound } from "next/navigation";
import { z } from "zod";
import { storableText } from "../../classroom/storable-text.ts";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** A field that a form sent empty is not there. */
export async function queryOf<T>(searchParams: SearchParams, schema: z.ZodType<T>): Promise<T> {
  const given = Object.entries(await searchParams).filter(([, value]) => value !== "");
  return schema.safeParse(Object.fromEntries(given)).data ?? notFound();
}

export async function assignmentAskedFor(searchParams: SearchParams): Promise<string | undefined> {
  return (await queryOf(searchParams, z.object({ assignment: storableText.optional() }))).assignment;
}
