"use client";

import { useTranslations } from "next-intl";
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from "react";
import type { Program } from "../../grader/guest/protocol.ts";
import { briefAt } from "../_run/briefs.ts";
import { Icon } from "../_ui/icon.tsx";
import type { PanelId } from "./panels.tsx";
import { useEditorProgram } from "./use-editor-program.ts";
import { useHeadline } from "./use-headline.ts";
import { useSubmission, type Sent } from "./use-submission.ts";
import { VerdictPanel } from "./verdict-panel.tsx";
import { Workspace, type WorkspaceHandle } from "./workspace.tsx";

const History = lazy(async () => ({ default: (await import("../_history/history.tsx")).History }));

interface Props {
  readonly exerciseId: string;
  /** The assignment that submissions count for, and the points that it gives this exercise. */
  readonly assignment?: { readonly id: string; readonly worth: number };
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

/** The workspace with what an exercise adds to it: Submit, the verdict and the history. */
export function ExerciseWorkspace(props: Props) {
  const { exerciseId, assignment, version, starters, columns, drafts, latest, onward } = props;
  const t = useTranslations();
  const workspace = useRef<WorkspaceHandle>(null);
  const submitting = useSubmission(exerciseId, assignment?.id, latest);
  const { sent, wait, problem, submit } = submitting;
  const headline = useHeadline(submitting, assignment?.worth);
  const program = useEditorProgram(exerciseId, starters, sent ? [...drafts, sent] : drafts);
  const [panel, setPanel] = useState<PanelId>(latest ? "verdict" : "output");
  const current = { language: program.language, source: program.draft.source };
  const edited = sent?.language !== current.language || sent.source !== current.source;
  const report = wait ? undefined : sent?.view.report;

  // Ahead of the first Run, which asks again if this fails.
  useEffect(() => void briefAt({ kind: "sample", exercise: exerciseId }).catch(() => {}), [exerciseId]);

  // When the wait ends, the verdict is shown, whichever tab was opened meanwhile.
  const waiting = wait !== undefined;
  useEffect(() => {
    if (waiting) return () => setPanel("verdict");
  }, [waiting]);

  function send(): void {
    setPanel("verdict");
    void submit(current);
  }

  const runCounterexample =
    sent && report?.version === version
      ? (task: string) => workspace.current?.run({ kind: "counterexample", submission: sent.view.id, task })
      : undefined;

  const verdict = (
    <VerdictPanel
      headline={headline}
      view={problem ? undefined : sent?.view}
      worth={assignment?.worth}
      edited={edited}
      onward={onward}
      onLine={(line) => workspace.current?.goToLine(line)}
      onRun={runCounterexample}
    />
  );
  const history = panel === "history" && (
    <Suspense>
      <History
        exerciseId={exerciseId}
        submitted={sent !== undefined}
        assignment={assignment}
        current={current}
        onRestore={program.load}
      />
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
    <>
      <Workspace
        ref={workspace}
        program={program}
        stem={exerciseId}
        place={{ kind: "sample", exercise: exerciseId }}
        columns={columns}
        invitation={t("run.invitation")}
        panel={panel}
        onPanel={setPanel}
        morePanels={[
          { id: "verdict", content: verdict },
          { id: "history", content: history },
        ]}
        verdictError={edited ? undefined : report?.error}
        submit={{ button, send }}
      />
      {/* Outside the tabs, since a screen reader announces nothing that changes in a hidden one. */}
      <p role="status" className="unseen">
        {[headline?.title, headline?.text].filter(Boolean).join(". ")}
      </p>
    </>
  );
}
