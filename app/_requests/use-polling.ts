import { useEffect, useEffectEvent } from "react";
import { request } from "./request.ts";

/** Asks a route again and again while there is one. A failure is passed over, so it outlasts a restart of the server. */
export function usePolling<Answer>(route: string | undefined, pauseMs: number, onAnswer: (answer: Answer) => void) {
  const answered = useEffectEvent(onAnswer);
  useEffect(() => {
    if (!route) return;
    let left = false;
    const poll = async () => {
      const answer = await request<Answer>(route).catch(() => undefined);
      if (left) return;
      if (answer) answered(answer);
      timer = setTimeout(poll, pauseMs);
    };
    let timer = setTimeout(poll, pauseMs);
    return () => {
      left = true;
      clearTimeout(timer);
    };
  }, [route, pauseMs]);
}
