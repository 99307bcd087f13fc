"use client";

import { useTranslations } from "next-intl";
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from "react";
import type { Program } from "../../grader/guest/protocol.ts";
import { briefAt } from "../_run/briefs.ts";
import { Icon } from "../_ui/icon.tsx";
import { Bench, type BenchHandle, type PanelId } from "./bench.tsx";
import { Outcome } from "./outcome.tsx";
import { Toolbar } from "./toolbar.tsx";
import { useDesk } from "./use-desk.ts";
import { useSubmission, type Sent } from "./use-submission.ts";

const History = lazy(async () => ({ default: (await import("../_history/history.tsx")).History }));

interface Props {
  readonly exerciseId: string;
  /** The assignment that submissions count for. */
  readonly assignmentId?: string;
  readonly version: string;
  /** One for each programming language that the exercise takes. */
  readonly starters: readonly Program[];
  readonly columns: readonly string[];
  /** The account's newest draft in each language, the newest first. */
  readonly drafts: readonly Program[];
  readonly latest?: Sent;
  /** Where to go after passing. */
  readonly onward: ReactNode;
}

export function Workspace({ exerciseId, assignmentId, version, starters, columns, drafts, latest, onward }: Props) {
  const t = useTranslations();
  const bench = useRef<BenchHandle>(null);
  const { sent, wait, problem, submit } = useSubmission(exerciseId, assignmentId, latest);
  const desk = useDesk(exerciseId, starters, sent ? [...drafts, sent] : drafts);
  const [panel, setPanel] = useState<PanelId>(latest ? "verdict" : "output");
  const program = { language: desk.starter.language, source: desk.draft.source };
  const edited = sent?.language !== program.language || sent.source !== program.source;
  const report = wait ? undefined : sent?.view.report;
  const place = { kind: "sample", exercise: exerciseId } as const;

  // Ahead of the first Run, which asks again if this fails.
  useEffect(() => void briefAt({ kind: "sample", exercise: exerciseId }).catch(() => {}), [exerciseId]);

  const waiting = wait !== undefined;
  useEffect(() => {
    if (waiting) return () => setPanel("verdict");
  }, [waiting]);

  function send(): void {
    setPanel("verdict");
    void submit(program);
  }

  const runCounterexample =
    sent && report?.version === version
      ? (task: string) => bench.current?.run({ kind: "counterexample", submission: sent.view.id, task })
      : undefined;

  const outcome = (
    <Outcome
      view={sent?.view}
      wait={wait}
      problem={problem}
      edited={edited}
      onward={onward}
      onLine={(line) => bench.current?.goToLine(line)}
      onRun={runCounterexample}
    />
  );
  const history = panel === "history" && (
    <Suspense>
      <History exerciseId={exerciseId} submitted={sent !== undefined} current={program} onRestore={desk.load} />
    </Suspense>
  );
  const button = (
    <button
      className="button primary"
      aria-disabled={waiting}
      aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
      title="Ctrl+Shift+Enter"
      onClick={send}
    >
      <Icon name="spark" /> {t("editor.submit")}
    </button>
  );

  return (
    <Bench
      ref={bench}
      language={program.language}
      draft={desk.draft}
      launch={{ place }}
      columns={columns}
      toolbar={<Toolbar desk={desk} stem={exerciseId} place={place} />}
      invitation={t("run.invitation")}
      panel={panel}
      onPanel={setPanel}
      morePanels={[
        { id: "verdict", content: outcome },
        { id: "history", content: history },
      ]}
      verdictError={edited ? undefined : report?.error}
      submit={{ button, send }}
    />
  );
}
