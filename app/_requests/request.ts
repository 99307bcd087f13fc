export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export type Problem = "unreachable" | "tooLarge" | "refused" | "signedOut";

/** The server's own words for why it refused. */
export interface Refused {
  readonly code: string;
  readonly message: string;
  readonly reason?: string;
  readonly subject?: string;
}

export class RequestFailed extends Error {
  readonly problem: Problem;
  readonly refused?: Refused;

  constructor(problem: Problem, refused?: Refused) {
    super(problem);
    this.problem = problem;
    this.refused = refused;
  }
}

const TIMEOUT_MS = 30_000;

function problemOfStatus(status: number): Problem {
  if (status === 413) return "tooLarge";
  if (status === 401) return "signedOut";
  return status >= 500 || status === 429 ? "unreachable" : "refused";
}

export const problemOf = (error: unknown): Problem => (error instanceof RequestFailed ? error.problem : "refused");

export const exerciseRoute = (id: string, part: "submissions" | "drafts") =>
  `/api/v1/exercises/${encodeURIComponent(id)}/${part}`;

/** Gives the answer's JSON. Whatever goes wrong, it rejects with a `RequestFailed`. */
export async function request<Answer>(path: string, init?: RequestInit): Promise<Answer> {
  try {
    const response = await fetch(path, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return await response.json();
    const body = await response.json().catch(() => undefined);
    throw new RequestFailed(problemOfStatus(response.status), body?.error);
  } catch (error) {
    throw error instanceof RequestFailed ? error : new RequestFailed("unreachable");
  }
}

export function sendJson<Answer>(
  method: Method,
  path: string,
  body?: object,
  headers?: Record<string, string>,
): Promise<Answer> {
  return request(path, {
    method,
    body: body && JSON.stringify(body),
    headers: { "Content-Type": "application/json", ...headers },
  });
}

export const post = <Answer>(path: string, body: object, headers?: Record<string, string>) =>
  sendJson<Answer>("POST", path, body, headers);
