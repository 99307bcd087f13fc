import { currentClassroom, type Classroom } from "../../classroom/classroom.ts";
import { messageOf, Refusal, type RefusalCode } from "../../classroom/errors.ts";
import { logProblem } from "../../classroom/log.ts";

const statusByCode: Record<RefusalCode, number> = {
  "invalid-request": 400,
  unauthenticated: 401,
  "cross-site": 403,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "idempotency-conflict": 409,
  "too-large": 413,
  "rate-limited": 429,
};

export function json(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return Response.json(body, { status, headers: { "Cache-Control": "no-store", ...headers } });
}

export const noSuchRoute = () => new Refusal("not-found", "There is no such route.");

/** Makes a route handler in which every failure is answered as `{"error": {"code", "message"}}`. */
export function route<Params>(handle: (classroom: Classroom, request: Request, params: Params) => Promise<Response>) {
  return async (request: Request, { params }: { params: Promise<Params> }): Promise<Response> => {
    try {
      return await handle(currentClassroom(), request, await params);
    } catch (error) {
      if (error instanceof Refusal) return refuse(error);
      logProblem("A request failed", { path: new URL(request.url).pathname, cause: messageOf(error) });
      return json({ error: { code: "internal", message: "Faísca failed to handle the request. Try again." } }, 500);
    }
  };
}

function refuse({ code, message, reason, subject }: Refusal): Response {
  return json(
    { error: { code, message, reason, subject } },
    statusByCode[code],
    code === "unauthenticated" ? { "WWW-Authenticate": "Bearer" } : {},
  );
}
