import { useState } from "react";
import type { CheckView } from "../../classroom/authoring/views.ts";
import { usePolling } from "../_requests/use-polling.ts";

const POLL_MS = 1000;

/** The latest check, which is followed until it is done. */
export function useCheck(address: string, first: CheckView) {
  const [check, setCheck] = useState(first);
  const waiting = check.state === "queued" || check.state === "running";
  usePolling<CheckView>(waiting ? `/api/v1${address}/check` : undefined, POLL_MS, setCheck);
  return { check, waiting, setCheck };
}
