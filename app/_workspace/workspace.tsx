import { useTranslations } from "next-intl";
import { lazy, Suspense, useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from "react";
import type { ReportError } from "../../grader/reports/report.ts";
import { KeepingSign } from "../_drafts/keeping-sign.tsx";
import editors from "../_editor/editor.module.css";
import { Editor, type EditorHandle } from "../_editor/editor.tsx";
import { RunButton, RuntimeSign } from "../_run/run-controls.tsx";
import { RunOutput } from "../_run/run-output.tsx";
import { useRun, type Launch } from "../_run/use-run.ts";
import { Panels, type Panel, type PanelId } from "./panels.tsx";
import { Toolbar } from "./toolbar.tsx";
import type { EditorProgram } from "./use-editor-program.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import styles from "./workspace.module.css";

const FlowView = lazy(async () => ({ default: (await import("../_flow/flow-view.tsx")).FlowView }));

export interface WorkspaceHandle {
  /** Runs the editor's code somewhere other than its usual place. */
  run(place: Launch["place"]): void;
  goToLine(line: number): void;
}

interface Props {
  readonly program: EditorProgram;
  /** The name of its file, without the extension. */
  readonly stem: string;
  /** What Run runs on. */
  readonly place: Launch["place"];
  readonly files?: Launch["files"];
  readonly columns: readonly string[];
  /** What stands in the output before the first run. */
  readonly invitation: string;
  readonly panel: PanelId;
  readonly onPanel: (panel: PanelId) => void;
  readonly morePanels?: readonly Panel[];
  /** The verdict's error, while it is about the editor's code. */
  readonly verdictError?: ReportError | null;
  readonly submit?: { readonly button: ReactNode; readonly send: () => void };
  readonly ref?: Ref<WorkspaceHandle>;
}

/** An editor with its toolbar, Run, its output and the data flow: what an exercise and the playground share. */
export function Workspace(props: Props) {
  const { program, stem, place, files, columns, invitation, panel, onPanel, verdictError, submit } = props;
  const { language, draft } = program;
  const t = useTranslations();
  const editor = useRef<EditorHandle>(null);
  const { ended, running, run, stop } = useRun();
  const [stepLine, setStepLine] = useState<number>();
  const { source } = draft;
  const hasRun = ended !== undefined;
  const isCurrent = ended?.program.source === source;
  const runError = isCurrent ? ended.result?.error : undefined;
  const error = panel === "verdict" ? verdictError : runError;
  const shownStep = panel === "flow" && isCurrent ? stepLine : undefined;

  function runAt(at: Launch["place"]): void {
    if (panel !== "flow") onPanel("output");
    void run({ program: { language, source }, place: at, files });
  }

  const runHere = () => runAt(place);
  useShortcuts(runHere, submit?.send);

  const goToLine = (line: number) => editor.current?.goToLine(line);
  useImperativeHandle(props.ref, () => ({ run: runAt, goToLine }));

  const markedLine = shownStep ?? error?.line ?? undefined;
  useEffect(() => editor.current?.reveal(markedLine), [markedLine, panel, hasRun]);

  const panels: Panel[] = [
    {
      id: "output",
      content: (
        <RunOutput ended={ended} running={running} onLine={goToLine}>
          {!running && <p className="aside">{invitation}</p>}
        </RunOutput>
      ),
    },
    {
      id: "flow",
      content: panel === "flow" && (
        <Suspense>
          <FlowView run={ended} edited={!isCurrent} running={running} onStep={setStepLine} />
        </Suspense>
      ),
    },
    ...(props.morePanels ?? []),
  ];

  return (
    <section id="code" className={styles.workspace} aria-label={t("editor.workspace")}>
      <Toolbar program={program} stem={stem} place={place} />
      <div className={styles.code}>
        {draft.loaded ? (
          <Editor
            key={language}
            ref={editor}
            language={language}
            source={source}
            columns={columns}
            error={error}
            stepLine={shownStep}
            onChange={draft.edit}
            onRun={runHere}
            onSubmit={submit?.send}
          />
        ) : (
          <div className={editors.editor}>
            <pre>{source}</pre>
          </div>
        )}
      </div>
      <div className={styles.bar}>
        <div className={styles.signs}>
          <RuntimeSign />
          <KeepingSign keeping={draft.keeping} />
        </div>
        <kbd>Ctrl+Enter</kbd>
        <RunButton running={running} primary={!submit} onRun={runHere} onStop={stop} />
        {submit?.button}
      </div>
      <Panels panels={panels} current={panel} news={ended} empty={!hasRun && panel === "output"} onChoose={onPanel} />
    </section>
  );
}
