import type { Classroom } from "../../../classroom/classroom.ts";
import { storableText } from "../../../classroom/storable-text.ts";
import { checked } from "../input.ts";
import { json, noSuchRoute } from "../route.ts";
import { operations } from "./operations.ts";

/** Undefined unless the segments fit the pattern. */
function paramsOf(pattern: string, segments: readonly string[]): Record<string, string> | undefined {
  const parts = pattern.split("/").slice(1);
  if (parts.length !== segments.length) return undefined;
  const params: Record<string, string> = {};
  for (const [i, part] of parts.entries()) {
    if (part.startsWith("{")) params[part.slice(1, -1)] = segments[i];
    else if (part !== segments[i]) return undefined;
  }
  return params;
}

/** Hands a request to the first operation that has its path and method. */
export async function dispatch(
  classroom: Classroom,
  request: Request,
  { path }: { path: string[] },
): Promise<Response> {
  const segments = checked(storableText.array(), path, "path");
  const matches = operations.flatMap((operation) => {
    const params = paramsOf(operation.path, segments);
    return params ? [{ operation, params }] : [];
  });
  if (matches.length === 0) throw noSuchRoute();
  const method = request.method === "HEAD" ? "GET" : request.method;
  const match = matches.find(({ operation }) => operation.method === method);
  if (match) return match.operation.respond(classroom, request, match.params);
  const allowed = matches.map(({ operation }) => operation.method).join(", ");
  return json({ error: { code: "wrong-method", message: `This route takes ${allowed}.` } }, 405, { Allow: allowed });
}
