import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import type { CheckResult, RunResult } from "../../grader/practice/run-result.ts";
import { CodeBlock } from "../_content/code-block.tsx";
import { FrameTable } from "../_content/frame-table.tsx";
import { Icon } from "../_ui/icon.tsx";
import { Badge, Banner } from "../_verdict/banner.tsx";
import { DifferencesTable } from "../_verdict/differences-table.tsx";
import { ErrorBox } from "../_verdict/error-box.tsx";
import { FeedbackList } from "../_verdict/feedback-list.tsx";
import verdicts from "../_verdict/verdict.module.css";
import styles from "./run.module.css";
import { TIME_LIMIT_SECONDS } from "./runtime.ts";
import type { EndedRun, RunFailure } from "./use-run.ts";

/** More would make the page slow to draw. */
const LONGEST_OUTPUT = 50_000;

interface Props {
  readonly ended?: EndedRun;
  readonly running: boolean;
  /** Stands here before the first run. */
  readonly children?: ReactNode;
  readonly onLine?: (line: number) => void;
}

/** What the last Run gave. Its headline is announced to screen readers. */
export function RunOutput({ ended, running, children, onLine }: Props) {
  const t = useTranslations("run");
  const output = useRef<HTMLDivElement>(null);

  function showWrong(): void {
    const check = output.current?.querySelector<HTMLElement>("[data-right=false]");
    check?.focus({ preventScroll: true });
    check?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div ref={output} role="group" className={styles.output} aria-label={t("output")}>
      <div role="status">
        {running ? <p className="aside">{t("running")}</p> : ended && <Headline ended={ended} onWhy={showWrong} />}
      </div>
      {ended ? (
        <div className={styles.details} inert={running}>
          {ended.result ? <Result result={ended.result} onLine={onLine} /> : <Printed text={ended.printed} />}
        </div>
      ) : (
        children
      )}
    </div>
  );
}

function Headline({ ended, onWhy }: { ended: EndedRun; onWhy: () => void }) {
  const t = useTranslations("run");
  if (!ended.result) return <FailureBanner failure={ended.failure} />;
  const { error, limit, checks, feedback, stdout } = ended.result;
  const on = ended.place.kind === "counterexample" ? "counterexample" : "sample";
  if (error || limit) return <Banner tone="bad" title={t("stopped")} />;
  const firstWrong = checks.findIndex(({ right }) => right === false);
  if (feedback.length > 0 || firstWrong >= 0) {
    // The reason lies below what was printed, or below answers that are right.
    const buried = firstWrong > 0 || (firstWrong === 0 && stdout !== "");
    return (
      <Banner tone="bad" title={t(`${on}.wrong`)}>
        {buried && (
          <button className="button small" onClick={onWhy}>
            {t("why")} <Icon name="down" size={14} />
          </button>
        )}
      </Banner>
    );
  }
  if (checks.some(({ right }) => right === null)) {
    return <Banner tone="notice" title={t("finished")} text={t("unchecked")} />;
  }
  if (checks.length > 0) return <Banner tone="good" title={t(`${on}.right`)} text={t(`${on}.toCome`)} />;
  return <p className="aside">{t(stdout ? "finished" : "silent")}</p>;
}

export function FailureBanner({ failure }: { failure: RunFailure }) {
  const t = useTranslations("run.failure");
  return <Banner tone="notice" text={t(failure, { seconds: TIME_LIMIT_SECONDS })} />;
}

function Result({ result, onLine }: { result: RunResult; onLine?: Props["onLine"] }) {
  const t = useTranslations("run");
  const { stdout, stderr, error, feedback, checks } = result;
  return (
    <>
      <FeedbackList feedback={feedback} />
      {error && <ErrorBox error={error} onLine={onLine} />}
      <Printed text={stdout} />
      {stderr && (
        <details className={verdicts.output} open>
          <summary>{t("stderr")}</summary>
          <Printed text={stderr} />
        </details>
      )}
      {checks.map((check) => (
        <Check key={check.answer} check={check} />
      ))}
    </>
  );
}

export function Printed({ text }: { text: string }) {
  const t = useTranslations("run");
  if (text === "") return null;
  return (
    <div className={styles.printed}>
      <CodeBlock>{text.slice(0, LONGEST_OUTPUT).trimEnd()}</CodeBlock>
      {text.length > LONGEST_OUTPUT && <small>{t("cut", { count: LONGEST_OUTPUT })}</small>}
    </div>
  );
}

function Check({ check: { answer, right, feedback, differences, table } }: { check: CheckResult }) {
  const t = useTranslations();
  const toneIfChecked = right ? "good" : "bad";
  return (
    <div className={verdicts.task} data-right={right} tabIndex={-1}>
      <h3>
        <Badge tone={right === null ? "notice" : toneIfChecked} />
        <code>{answer}</code>
        {right !== null && <span className="unseen">{t(right ? "run.matches" : "run.differs")}</span>}
        {table && <small>{t("sample.rows", { count: table.rowCount })}</small>}
      </h3>
      <FeedbackList feedback={feedback} />
      {differences && differences.rows.length > 0 ? (
        <DifferencesTable differences={differences} />
      ) : (
        table && <FrameTable label={answer} table={table} />
      )}
    </div>
  );
}
