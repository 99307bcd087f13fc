import { useLocale } from "next-intl";
import { useEffect, useRef, useState } from "react";
import type { Place, ServerRunRequest } from "../../classroom/practice/places.ts";
import type { Program, Scene } from "../../grader/guest/protocol.ts";
import type { RunResult } from "../../grader/practice/run-result.ts";
import { useAccount, useMustSignIn } from "../_account/account.tsx";
import { post, RequestFailed } from "../_requests/request.ts";
import { ensureSession } from "../_requests/session.ts";
import { briefAt } from "./briefs.ts";
import { askRuntime, Interrupted, isRuntimeReady } from "./runtime.ts";

export interface Launch {
  readonly program: Program;
  readonly place: Place;
  /** The student's own, which never go to the server. */
  readonly files?: Scene["files"];
}

export type RunFailure = Interrupted["reason"] | "unreachable" | "refused" | "fault";

export type RunEnd =
  { readonly result: RunResult } | { readonly failure: RunFailure; readonly printed: string; readonly result?: never };

/** The last run that ended. It stays while the next is under way. */
export type EndedRun = Launch & RunEnd;

export function failureOf(error: unknown): RunFailure {
  if (error instanceof Interrupted) return error.reason;
  if (error instanceof RequestFailed) return error.problem === "unreachable" ? "unreachable" : "refused";
  console.error(error);
  return "fault";
}

/** For the time until the runtime has loaded. Null where the server will not or cannot, and the browser must. */
async function runOnServer(request: ServerRunRequest, accountId: string | undefined): Promise<RunResult | null> {
  try {
    await ensureSession(accountId);
    return (await post<{ result: RunResult | null }>("/api/practice/run", request)).result;
  } catch {
    return null;
  }
}

export function useRun() {
  const lang = useLocale();
  const account = useAccount();
  const mustSignIn = useMustSignIn();
  const [ended, setEnded] = useState<EndedRun>();
  const [running, setRunning] = useState(false);
  const underWay = useRef<{ readonly launch: Launch; readonly stop: AbortController; printed: string }>(undefined);
  useEffect(() => () => underWay.current?.stop.abort(), []);

  function end(launch: Launch, how: RunEnd): void {
    underWay.current = undefined;
    setEnded({ ...launch, ...how });
    setRunning(false);
  }

  async function run(launch: Launch): Promise<void> {
    const { program, place, files } = launch;
    underWay.current?.stop.abort();
    const own = { launch, stop: new AbortController(), printed: "" };
    underWay.current = own;
    const { signal } = own.stop;
    setRunning(true);
    try {
      const triesServer = !isRuntimeReady() && !files && !mustSignIn;
      let result = triesServer ? await runOnServer({ program, place, lang }, account?.id) : null;
      if (!result) {
        const request = { program, brief: await briefAt(place), lang, files };
        const notice = await askRuntime("run", request, signal, (text) => (own.printed += text));
        if (notice.kind !== "ran") throw new Error("The worker answered another order.");
        result = notice.result;
      }
      if (!signal.aborted) end(launch, { result });
    } catch (error) {
      if (!signal.aborted) end(launch, { failure: failureOf(error), printed: own.printed });
    }
  }

  function stop(): void {
    if (!underWay.current) return;
    const { launch, printed } = underWay.current;
    underWay.current.stop.abort();
    end(launch, { failure: "stopped", printed });
  }

  /** Forgets the last run, and one that is under way. */
  function clear(): void {
    stop();
    setEnded(undefined);
  }

  return { ended, running, run, stop, clear };
}
