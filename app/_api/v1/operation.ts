import { z } from "zod";
import { actorOf } from "../../../classroom/accounts/identify.ts";
import type { Actor } from "../../../classroom/accounts/users.ts";
import type { Classroom } from "../../../classroom/classroom.ts";
import { bodyIn, bytesOf, checked, queryOf } from "../input.ts";
import type { Method } from "../../_requests/request.ts";
import type { Answer } from "./answers.ts";

interface Description {
  readonly method: Method;
  /** Under /api/v1, with each parameter between braces. */
  readonly path: string;
  readonly summary: string;
  readonly query?: z.ZodType;
  /** By their names in lower case. */
  readonly headers?: z.ZodType;
  readonly body?: z.ZodType;
  readonly answer: Omit<Answer<never>, "send">;
}

/** One route and method. The schemas that check its request and trim its answer also make the OpenAPI document. */
export interface Operation extends Description {
  readonly needsSignIn: boolean;
  readonly respond: (classroom: Classroom, request: Request, params: Record<string, string>) => Promise<Response>;
}

type Parameter<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | Parameter<Rest> : never;

interface Definition<Path extends string, Query, Headers, Body, Result, Sender> extends Description {
  readonly path: Path;
  readonly query?: z.ZodType<Query>;
  readonly headers?: z.ZodType<Headers>;
  readonly body?: z.ZodType<Body>;
  readonly bodyMebibytes?: number;
  readonly answer: Answer<Result>;
  readonly handle: (
    classroom: Classroom,
    actor: Sender,
    input: { params: Record<Parameter<Path>, string>; query: Query; headers: Headers; body: Body; receivedAt: Date },
  ) => Promise<NoInfer<Result>>;
}

/** Stands for the schema of a part that the operation does not read. */
const unread = z.custom<never>();

function operationsFor<Sender>(
  needsSignIn: boolean,
  identify: (classroom: Classroom, request: Request) => Promise<Sender>,
) {
  return <Path extends string, Query, Headers, Body, Result>(
    definition: Definition<Path, Query, Headers, Body, Result, Sender>,
  ): Operation => ({
    ...definition,
    needsSignIn,
    async respond(classroom, request, params) {
      const { query = unread, headers = unread, body, bodyMebibytes, answer, handle } = definition;
      const bytes = await bytesOf(request, bodyMebibytes);
      // After the last byte, so that no one sends ahead of a deadline what they have yet to write. Before the first
      // query, so that a wait for the database makes no one late.
      const receivedAt = new Date();
      const actor = await identify(classroom, request);
      const input = {
        params,
        query: queryOf(request, query),
        headers: checked(headers, Object.fromEntries(request.headers), "headers"),
        body: body ? bodyIn(bytes, body) : unread.parse(undefined),
        receivedAt,
      };
      return answer.send(await handle(classroom, actor, input));
    },
  });
}

export const operation = operationsFor<Actor>(true, actorOf);

/** One that anyone may call. */
export const openOperation = operationsFor(false, async () => undefined);
