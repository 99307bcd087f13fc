import { useRef, useState } from "react";
import { sendJson, type Method } from "../_requests/request.ts";
import { useProblemWords } from "./use-problem-words.ts";

/** Calls a path under /api/v1, or a whole one under /api, one request at a time. */
export function useAction() {
  const wordsFor = useProblemWords();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  // State would be too late for a double click.
  const underWay = useRef(false);

  /** Undefined if it failed, and then `problem` says why. */
  async function send<Answer = object>(method: Method, path: string, body?: object): Promise<Answer | undefined> {
    if (underWay.current) return undefined;
    underWay.current = true;
    setBusy(true);
    setProblem(undefined);
    try {
      return await sendJson<Answer>(method, path.startsWith("/api/") ? path : `/api/v1${path}`, body);
    } catch (error) {
      setProblem(wordsFor(error));
      return undefined;
    } finally {
      underWay.current = false;
      setBusy(false);
    }
  }

  return { busy, problem, send };
}
