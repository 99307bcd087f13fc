import { useTranslations } from "next-intl";
import {
  lazy,
  Suspense,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from "react";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import type { ReportError } from "../../grader/reports/report.ts";
import { KeepingSign } from "../_drafts/keeping-sign.tsx";
import type { EditedDraft } from "../_drafts/use-draft.ts";
import editors from "../_editor/editor.module.css";
import { Editor, type EditorHandle } from "../_editor/editor.tsx";
import { RunButton, RuntimeSign } from "../_run/run-controls.tsx";
import { RunOutput } from "../_run/run-output.tsx";
import { useRun, type Launch } from "../_run/use-run.ts";
import { Panels, type Panel } from "./panels.tsx";
import styles from "./workspace.module.css";

const FlowView = lazy(async () => ({ default: (await import("../_flow/flow-view.tsx")).FlowView }));

export type PanelId = "output" | "flow" | "verdict" | "history";

export interface BenchHandle {
  /** Runs the editor's code somewhere other than its usual place. */
  run(place: Launch["place"]): void;
  goToLine(line: number): void;
}

interface Props {
  readonly language: ProgramLanguage;
  readonly draft: EditedDraft;
  readonly launch: Omit<Launch, "program">;
  readonly columns: readonly string[];
  readonly toolbar: ReactNode;
  /** What stands in the output before the first run. */
  readonly invitation: string;
  readonly panel: PanelId;
  readonly onPanel: (panel: PanelId) => void;
  readonly morePanels?: readonly Panel[];
  /** The verdict's error, while it is about the editor's code. */
  readonly verdictError?: ReportError | null;
  readonly submit?: { readonly button: ReactNode; readonly send: () => void };
  readonly ref?: Ref<BenchHandle>;
}

/** An editor with Run, its output and the data flow: what an exercise and the playground share. */
export function Bench(props: Props) {
  const { language, draft, launch, columns, toolbar, invitation, panel, onPanel, verdictError, submit } = props;
  const t = useTranslations();
  const editor = useRef<EditorHandle>(null);
  const { ended, running, run, stop } = useRun();
  const [stepLine, setStepLine] = useState<number>();
  const { source } = draft;
  const hasRun = ended !== undefined;
  const isCurrent = ended?.program.source === source;
  const error = panel === "verdict" ? verdictError : isCurrent ? ended.result?.error : undefined;

  function runAt(place: Launch["place"]): void {
    if (panel !== "flow") onPanel("output");
    void run({ ...launch, place, program: { language, source } });
  }

  // The editor takes these keys itself. They also work from the statement and the results, though a link keeps its own.
  const press = useEffectEvent((event: KeyboardEvent) => {
    const { key, ctrlKey, metaKey, shiftKey, target, defaultPrevented } = event;
    if (key !== "Enter" || !(ctrlKey || metaKey) || defaultPrevented || target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (shiftKey) submit?.send();
    else runAt(launch.place);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => press(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  const goToLine = (line: number) => editor.current?.goToLine(line);
  useImperativeHandle(props.ref, () => ({ run: runAt, goToLine }));

  const markedLine = (panel === "flow" && isCurrent ? stepLine : undefined) ?? error?.line ?? undefined;
  useEffect(() => editor.current?.reveal(markedLine), [markedLine, panel, hasRun]);

  const panels: Panel[] = [
    {
      id: "output",
      content: (
        <RunOutput ended={ended} running={running} onLine={goToLine}>
          {!running && <p className={styles.aside}>{invitation}</p>}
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
      {toolbar}
      <div className={styles.code}>
        {draft.loaded ? (
          <Editor
            key={language}
            ref={editor}
            language={language}
            source={source}
            columns={columns}
            error={error}
            stepLine={panel === "flow" && isCurrent ? stepLine : undefined}
            onChange={draft.edit}
            onRun={() => runAt(launch.place)}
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
        <RunButton running={running} primary={!submit} onRun={() => runAt(launch.place)} onStop={stop} />
        {submit?.button}
      </div>
      <Panels panels={panels} current={panel} news={ended} empty={!hasRun && panel === "output"} onChoose={onPanel} />
    </section>
  );
}
