"use client";

import { useLocale, useTranslations } from "next-intl";
import { lazy, Suspense, useRef, useState, type ReactNode } from "react";
import type { RunResult } from "../../../../grader/practice/run-result.ts";
import { CodeBlock } from "../../../_content/code-block.tsx";
import { exampleName } from "../../../_drafts/stored-names.ts";
import { useOwner } from "../../../_drafts/use-draft.ts";
import { useStored } from "../../../_drafts/use-stored.ts";
import type { EditorHandle } from "../../../_editor/editor.tsx";
import { RunButton } from "../../../_run/run-controls.tsx";
import { Printed, RunOutput } from "../../../_run/run-output.tsx";
import { useRun } from "../../../_run/use-run.ts";
import { Icon } from "../../../_ui/icon.tsx";
import { ErrorBox } from "../../../_verdict/error-box.tsx";
import styles from "./lab.module.css";

const Editor = lazy(async () => ({ default: (await import("../../../_editor/editor.tsx")).Editor }));
const FlowView = lazy(async () => ({ default: (await import("../../../_flow/flow-view.tsx")).FlowView }));

interface Props {
  readonly lab: string;
  readonly id: string;
  readonly number: number;
  readonly source: string;
  /** What it gives as the lesson has it. An error here is the example's point. */
  readonly output: Pick<RunResult, "stdout" | "stderr" | "error">;
  /** The source, in colours. */
  readonly children: ReactNode;
}

/** It becomes an editor only on request, so that Tab moves through a lesson. */
export function Example({ lab, id, number, source: written, output, children }: Props) {
  const t = useTranslations();
  const lang = useLocale();
  const editor = useRef<EditorHandle>(null);
  const own = useStored(exampleName(useOwner(), lab, id));
  const [opened, setOpened] = useState(false);
  const [showsFlow, setShowsFlow] = useState(false);
  const [stepLine, setStepLine] = useState<number>();
  const { ended, running, run, stop, clear } = useRun();
  const source = own.text ?? written;
  const changed = source !== written;
  const isCurrent = ended?.program.source === source;
  const code = <CodeBlock>{children}</CodeBlock>;

  const start = () =>
    void run({ program: { language: "python", source }, place: { kind: "example", lab, example: id, lang } });

  function toggleFlow(): void {
    if (!showsFlow && !isCurrent) start();
    setShowsFlow(!showsFlow);
  }

  function edit(): void {
    setOpened(true);
    editor.current?.goToLine(1);
  }

  function restore(): void {
    own.store(null);
    setShowsFlow(false);
    clear();
    edit();
  }

  return (
    <div role="group" aria-label={t("example.label", { number })} className={styles.example}>
      {opened || changed || showsFlow ? (
        <Suspense fallback={code}>
          <Editor
            ref={editor}
            language="python"
            source={source}
            autoFocus={opened}
            error={isCurrent ? ended.result?.error : undefined}
            stepLine={showsFlow && isCurrent ? stepLine : undefined}
            onChange={own.store}
            onRun={start}
          />
        </Suspense>
      ) : (
        code
      )}
      <div className={styles.actions}>
        <RunButton running={running} onRun={start} onStop={stop} />
        {changed ? (
          <button className="button quiet" onClick={restore}>
            <Icon name="reset" size={16} /> {t("example.restore")}
          </button>
        ) : (
          <button className="button quiet" onClick={edit}>
            <Icon name="edit" size={16} /> {t("example.edit")}
          </button>
        )}
        <button className="button quiet" aria-pressed={showsFlow} onClick={toggleFlow}>
          <Icon name="flow" size={16} /> {t("panels.flow")}
        </button>
      </div>
      <div className={styles.result}>
        {showsFlow ? (
          <Suspense>
            <FlowView run={ended} running={running} edited={!isCurrent} onStep={setStepLine} />
          </Suspense>
        ) : (
          <RunOutput
            ended={ended}
            running={running}
            onLine={opened ? (line) => editor.current?.goToLine(line) : undefined}
          >
            {changed && <small>{t("example.original")}</small>}
            <Printed text={output.stdout + output.stderr} />
            {output.error && <small>{t("example.meantToFail")}</small>}
            {output.error && <ErrorBox error={output.error} />}
          </RunOutput>
        )}
      </div>
    </div>
  );
}
