import { expect, vi } from "vitest";

type Options = Omit<RequestInit, "headers"> & { headers?: Record<string, string> };

/** What the answer of a refused call equals. */
export const refusal = (status: number, reason: string) => ({
  status,
  body: { error: expect.objectContaining({ reason }) },
});

/** One user of the API. */
export class Client {
  readonly #url: string;
  readonly #headers: Record<string, string>;

  constructor(url: string, credentials: string | Record<string, string>) {
    this.#url = url;
    this.#headers = typeof credentials === "string" ? { Authorization: `Bearer ${credentials}` } : credentials;
  }

  fetch(path: string, { headers, ...init }: Options = {}): Promise<Response> {
    return fetch(this.#url + path, { redirect: "manual", ...init, headers: { ...this.#headers, ...headers } });
  }

  async request(path: string, options?: Options) {
    const response = await this.fetch(path, options);
    return { status: response.status, body: await response.json() };
  }

  /** `path` is under /api/v1. */
  call(method: string, path: string, body?: object) {
    return this.request(`/api/v1${path}`, { method, body: body && JSON.stringify(body) });
  }

  /** The answer of a call that must succeed. */
  async ok(method: string, path: string, body?: object) {
    const answer = await this.call(method, path, body);
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
    return answer.body;
  }

  async page(path: string): Promise<string> {
    const response = await this.fetch(`/en${path}`);
    expect(response.status).toBe(200);
    return response.text();
  }

  post(body: object | string, headers: Record<string, string> = {}, exercise = "greeting") {
    const content = typeof body === "string" || body instanceof Buffer ? body : JSON.stringify(body);
    return this.request(`/api/v1/exercises/${exercise}/submissions`, { method: "POST", body: content, headers });
  }

  async submit(source: string, assignment?: string, exercise?: string): Promise<string> {
    const { status, body } = await this.post({ filename: "answer.py", source, assignment }, {}, exercise);
    expect(status).toBe(202);
    return body.id;
  }

  read(id: string, query = "") {
    return this.request(`/api/v1/submissions/${id}${query}`);
  }

  async report(id: string) {
    const finished = async () => {
      const { body } = await this.read(id);
      return body.state === "done" && body;
    };
    const { report, fault } = await vi.waitUntil(finished, { timeout: 100_000, interval: 200 });
    expect(fault).toBeUndefined();
    return report;
  }
}
