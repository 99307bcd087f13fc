import { useTranslations } from "next-intl";
import { ownFeedback } from "../../grader/reports/own-feedback.ts";
import type { Report, TaskReport } from "../../grader/reports/report.ts";
import { CodeBlock } from "../_content/code-block.tsx";
import { Badge } from "./banner.tsx";
import { CounterexampleTables } from "./counterexample.tsx";
import { DifferencesTable } from "./differences-table.tsx";
import { ErrorBox } from "./error-box.tsx";
import { FeedbackList } from "./feedback-list.tsx";
import styles from "./verdict.module.css";

interface Props {
  readonly report: Report;
  readonly onLine?: (line: number) => void;
  /** Runs the editor's code on that task's counterexample. */
  readonly onRun?: (taskId: string) => void;
}

/** All that a report says beyond its status. */
export function Findings(props: Props) {
  const t = useTranslations("verdict");
  const { error, stdout, tasks, feedback } = props.report;
  return (
    <>
      <FeedbackList feedback={feedback} />
      {error && <ErrorBox error={error} onLine={props.onLine} />}
      {tasks.map((task) => (
        <Task key={task.id} task={task} {...props} />
      ))}
      {stdout && (
        <details className={styles.output}>
          <summary>{t("output")}</summary>
          <CodeBlock>{stdout}</CodeBlock>
        </details>
      )}
    </>
  );
}

/** An exercise's only task needs no heading, as the banner has said how it went. */
function Task({ report, task, onLine, onRun }: Props & { task: TaskReport }) {
  const t = useTranslations();
  const { id, answer, passed, score, maxScore, differences, counterexample } = task;
  const onSample = differences && differences.rows.length > 0 && <DifferencesTable differences={differences} />;
  const details = (
    <>
      <FeedbackList feedback={ownFeedback(report, task)} />
      {counterexample && (
        <CounterexampleTables counterexample={counterexample} onLine={onLine} onRun={onRun && (() => onRun(id))} />
      )}
      {counterexample && onSample ? (
        <details className={styles.output}>
          <summary>{t("differences.onSample")}</summary>
          {onSample}
        </details>
      ) : (
        onSample
      )}
    </>
  );
  if (report.tasks.length === 1) return details;
  return (
    <div className={styles.task}>
      <h3>
        <Badge tone={passed ? "good" : "bad"} />
        <code>{answer}</code>
        <span className="unseen">{t(passed ? "verdict.status.passed" : "verdict.status.failed")}</span>
        <small>{t("verdict.points", { score, maxScore })}</small>
      </h3>
      {details}
    </div>
  );
}
