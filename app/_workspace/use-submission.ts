import { useLocale } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import type { SubmissionView } from "../../classroom/submissions/read.ts";
import type { Program } from "../../grader/guest/protocol.ts";
import { EXTENSIONS, type ProgramLanguage } from "../../grader/program-languages.ts";
import { useAccount, useMustSignIn } from "../_account/account.tsx";
import { newKey } from "../_requests/new-key.ts";
import { exerciseRoute, post, problemOf, request, RequestFailed, type Problem } from "../_requests/request.ts";
import { ensureSession } from "../_requests/session.ts";

export interface Sent {
  /** None for a notebook, which the editor cannot hold. */
  readonly language?: ProgramLanguage;
  readonly source: string;
  readonly view: SubmissionView;
}

/** Why there is no verdict: the request's problem, or a rule of the assignment or the server. */
export type SubmitProblem = Problem | "closed" | "noAttempts" | "guestsOff";

function submitProblemOf(error: unknown): SubmitProblem {
  const reason = error instanceof RequestFailed && error.refused?.reason;
  return reason === "closed" || reason === "noAttempts" || reason === "guestsOff" ? reason : problemOf(error);
}

export type Wait = "sending" | "queued" | "running" | "reconnecting";

const FIRST_POLL_MS = 120;
const SLOWEST_POLL_MS = 2000;
const POLL_GROWTH = 1.3;

/** Sends programs, and follows the last one sent until it has its verdict. */
export function useSubmission(exerciseId: string, assignment: string | undefined, latest: Sent | undefined) {
  const lang = useLocale();
  const account = useAccount();
  const mustSignIn = useMustSignIn();
  const router = useRouter();
  const [sent, setSent] = useState(latest);
  const [sending, setSending] = useState(false);
  const [reconnecting, setReconnecting] = useState(false);
  const [problem, setProblem] = useState<SubmitProblem>();
  // A program whose request failed may have been stored, so sending it again must use the same key.
  const unconfirmed = useRef<Program & { key: string }>(undefined);

  const pending = sent && sent.view.state !== "done" ? { id: sent.view.id, state: sent.view.state } : undefined;
  const pendingId = pending?.id;

  useEffect(() => {
    if (!pendingId) return;
    let left = false;
    const follow = async () => {
      for (let pause = FIRST_POLL_MS; !left; pause = Math.min(pause * POLL_GROWTH, SLOWEST_POLL_MS)) {
        await new Promise((resolve) => setTimeout(resolve, pause));
        const answer = await request<SubmissionView>(`/api/v1/submissions/${pendingId}?lang=${lang}`).catch(problemOf);
        if (left) return;
        setReconnecting(answer === "unreachable");
        if (answer === "unreachable") continue;
        if (typeof answer === "string") {
          setSent(undefined);
          return setProblem(answer);
        }
        setSent((old) => old && { ...old, view: answer });
        // Progress is drawn by the server, on this page and on those that Back returns to.
        if (answer.state === "done") return router.refresh();
      }
    };
    void follow();
    return () => {
      left = true;
    };
  }, [pendingId, lang, router]);

  const wait: Wait | undefined = sending ? "sending" : pending && (reconnecting ? "reconnecting" : pending.state);

  async function submit({ language, source }: Program): Promise<void> {
    if (wait) return;
    if (mustSignIn) return setProblem("guestsOff");
    const earlier = unconfirmed.current;
    const key = earlier?.source === source && earlier.language === language ? earlier.key : newKey();
    unconfirmed.current = { language, source, key };
    setSending(true);
    setProblem(undefined);
    try {
      const filename = exerciseId + EXTENSIONS[language];
      const route = exerciseRoute(exerciseId, "submissions");
      await ensureSession(account?.id);
      const { id } = await post<{ id: string }>(
        route,
        { filename, source, lang, assignment },
        { "Idempotency-Key": key },
      );
      setSent({ language, source, view: { id, state: "queued" } });
      unconfirmed.current = undefined;
    } catch (error) {
      setProblem(submitProblemOf(error));
    } finally {
      setSending(false);
    }
  }

  return { sent, wait, problem, submit };
}

export type Submitting = ReturnType<typeof useSubmission>;
