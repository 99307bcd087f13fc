import { z } from "zod";
import { withoutAccents } from "../../../grader/without-accents.ts";
import { json } from "../route.ts";

/** How an operation's result is described and sent. */
export interface Answer<Result> {
  readonly status: number;
  readonly mediaType: string;
  readonly schema?: z.ZodType;
  readonly send: (result: Result) => Response;
}

/** Only what the schema names leaves the server. */
export function answer<Result>(schema: z.ZodType<unknown, Result>, status = 200): Answer<Result> {
  return { status, mediaType: "application/json", schema, send: (result) => json(schema.parse(result), status) };
}

/** Of an operation that has nothing to say. */
export const done: Answer<unknown> = { ...answer(z.object({})), send: () => json({}) };

export function download(mediaType: string): Answer<{ filename: string; content: string | Uint8Array }> {
  return {
    status: 200,
    mediaType,
    send({ filename, content }) {
      // The name may hold a course's, which is a user's text.
      const name = withoutAccents(filename).replaceAll(/[^\w.-]+/g, "-");
      const headers = {
        "Content-Type": mediaType,
        "Content-Disposition": `attachment; filename="${name}"`,
        "Cache-Control": "no-store",
      };
      return new Response(Buffer.from(content), { headers });
    },
  };
}
