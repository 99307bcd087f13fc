import { useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import type { FlowStep } from "../../grader/practice/flow.ts";
import { FailureBanner } from "../_run/run-output.tsx";
import type { EndedRun } from "../_run/use-run.ts";
import { Icon } from "../_ui/icon.tsx";
import { Banner } from "../_verdict/banner.tsx";
import styles from "./flow.module.css";
import { StepView } from "./step-view.tsx";
import { useFlow } from "./use-flow.ts";

interface Props {
  readonly run?: EndedRun;
  readonly running: boolean;
  /** Whether the editor no longer holds what was run. */
  readonly edited: boolean;
  readonly onStep: (line: number | undefined) => void;
}

export function FlowView({ run, running, edited, onStep }: Props) {
  const t = useTranslations();
  const flow = useFlow(running ? undefined : run);
  const [wanted, setWanted] = useState(0);
  const steps = typeof flow === "object" ? flow.steps : [];
  const index = Math.min(wanted, steps.length - 1);
  const step = steps.at(index);
  useEffect(() => onStep(step?.line), [step, onStep]);

  const note = (text: string) => (
    <p role="status" className="aside">
      {text}
    </p>
  );
  if (!run && !running) return note(t("flow.invitation"));
  if (!flow) return note(t("flow.tracing"));
  if (typeof flow === "string") return <FailureBanner failure={flow} />;
  const stopped = run?.result?.error && <p className="aside">{t("flow.stopped")}</p>;
  if (!step) return stopped || note(t("flow.none"));

  const parent = step.frame?.parent;
  const go = (by: number, label: string) => (
    <button
      className="button quiet small"
      aria-label={label}
      title={label}
      onClick={() => setWanted((index + by + steps.length) % steps.length)}
    >
      <Icon name={by < 0 ? "previous" : "next"} size={16} />
    </button>
  );
  return (
    <div className={styles.flow}>
      <div className={styles.steps}>
        {go(-1, t("flow.previous"))}
        <ol aria-label={t("flow.steps")}>
          {steps.map((each, i) => (
            <Chip key={i} step={each} current={i === index} onClick={() => setWanted(i)} />
          ))}
        </ol>
        {go(1, t("flow.next"))}
      </div>
      {step.frame ? (
        <StepView
          key={index}
          frame={step.frame}
          from={parent === undefined || parent === index - 1 ? undefined : steps[parent]}
        />
      ) : (
        <Banner tone="bad" title={t("flow.failure")} text={step.failure} />
      )}
      {stopped}
      {edited && <p className="aside">{t("flow.edited")}</p>}
      {flow.omitted > 0 && <p className="aside">{t("flow.omitted", { count: flow.omitted })}</p>}
    </div>
  );
}

function centre(chip: HTMLElement | null): void {
  const list = chip?.closest("ol");
  if (chip && list) list.scrollLeft = chip.offsetLeft - (list.clientWidth - chip.offsetWidth) / 2;
}

function Chip({ step, current, onClick }: { step: FlowStep; current: boolean; onClick: () => void }) {
  const t = useTranslations("verdict");
  // A chain is often one `withColumn` after another, and its column tells each from the rest.
  const { table, addedColumns = [], changedColumns = [] } = step.frame ?? {};
  const made = [...addedColumns, ...changedColumns.map(({ position }) => position)];
  const column = step.name === "withColumn" && table?.columns[made[0]]?.name;
  return (
    <li>
      <button ref={current ? centre : undefined} aria-current={current && "step"} onClick={onClick}>
        <span>{column ? `${step.name}(${column})` : step.name}</span> <small>{t("line", { line: step.line })}</small>
      </button>
    </li>
  );
}
