import { useEffect, useState } from "react";
import type { CheckView } from "../../classroom/authoring/views.ts";
import { request } from "../_requests/request.ts";

const POLL_MS = 1000;

/** The latest check, which is followed until it is done. */
export function useCheck(address: string, first: CheckView) {
  const [check, setCheck] = useState(first);
  const waiting = check.state === "queued" || check.state === "running";
  useEffect(() => {
    if (!waiting) return;
    let current = true;
    const timer = setTimeout(async () => {
      // After a failure it asks again.
      const latest = await request<CheckView>(`/api/v1${address}/check`).catch(() => ({ ...check }));
      if (current) setCheck(latest);
    }, POLL_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [address, check, waiting]);
  return { check, waiting, setCheck };
}
