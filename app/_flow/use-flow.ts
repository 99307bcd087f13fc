import { useLocale } from "next-intl";
import { useEffect, useState } from "react";
import type { Flow } from "../../grader/practice/flow.ts";
import { briefAt } from "../_run/briefs.ts";
import { askRuntime } from "../_run/runtime.ts";
import { failureOf, type EndedRun, type RunFailure } from "../_run/use-run.ts";

/** A run is repeated to be traced, since computing every frame would slow Run and could change what it prints. */
const flows = new WeakMap<EndedRun, Flow>();

/** Undefined while there is no run, or it is being traced. */
export function useFlow(run: EndedRun | undefined): Flow | RunFailure | undefined {
  const lang = useLocale();
  const [traced, setTraced] = useState<{ run: EndedRun; flow: Flow | RunFailure }>();
  useEffect(() => {
    if (!run?.result || flows.has(run)) return;
    const left = new AbortController();
    const trace = async () => {
      const { program, place, files } = run;
      const notice = await askRuntime("trace", { program, brief: await briefAt(place), lang, files }, left.signal);
      if (notice.kind !== "traced") throw new Error("The worker answered another order.");
      flows.set(run, notice.flow);
      return notice.flow;
    };
    void trace()
      .catch(failureOf)
      .then((flow) => {
        if (!left.signal.aborted) setTraced({ run, flow });
      });
    return () => left.abort();
  }, [run, lang]);
  if (!run) return undefined;
  if (!run.result) return run.failure;
  return flows.get(run) ?? (traced?.run === run ? traced.flow : undefined);
}
