import type { z } from "zod";
import { Refusal } from "../../classroom/errors.ts";

/** Room for a notebook with its saved outputs. */
const BODY_MEBIBYTES = 2;

/** The value as the schema reads it, or a refusal that names each wrong field. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const problems = error.issues.map(({ path, message }) => `${path.join(".") || name}: ${message}.`);
  throw new Refusal("invalid-request", problems.join(" "));
}

export function queryOf<T>({ url }: Request, schema: z.ZodType<T>): T {
  return checked(schema, Object.fromEntries(new URL(url).searchParams), "query");
}

export async function jsonBody<T>(request: Request, schema: z.ZodType<T>): Promise<T> {
  return bodyIn(await bytesOf(request), schema);
}

export function bodyIn<T>(bytes: Uint8Array, schema: z.ZodType<T>): T {
  return checked(schema, parseJson(bytes), "body");
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal("invalid-request", "The body must be JSON, in UTF-8.");
  }
}

export async function bytesOf({ body }: Request, mebibytes = BODY_MEBIBYTES): Promise<Uint8Array> {
  const limit = mebibytes * 2 ** 20;
  const chunks: Uint8Array[] = [];
  let size = 0;
  // What is over the limit is read and dropped: a client that is cut off while sending never sees the answer.
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new Refusal("too-large", `The body is over the limit of ${mebibytes} MiB.`);
  return Buffer.concat(chunks);
}
