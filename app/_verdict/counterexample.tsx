import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Counterexample, MarkedTable } from "../../grader/reports/report.ts";
import { FrameTable } from "../_content/frame-table.tsx";
import { Icon } from "../_ui/icon.tsx";
import { ErrorBox } from "./error-box.tsx";
import styles from "./verdict.module.css";

interface Props {
  readonly counterexample: Counterexample;
  /** Absent where the exercise has changed since the verdict. */
  readonly onRun?: () => void;
  readonly onLine?: (line: number) => void;
}

/** A small input on which the answer is wrong: what goes in, what should come out, and what does. */
export function CounterexampleTables({ counterexample, onRun, onLine }: Props) {
  const t = useTranslations("counterexample");
  const { inputs, leftovers, expected, actual, error } = counterexample;
  return (
    <div className={styles.counterexample} role="group" aria-label={t("title")}>
      <header>
        <strong>{t("title")}</strong>
        {onRun && (
          <button className="button small" onClick={onRun}>
            <Icon name="play" size={14} /> {t("run")}
          </button>
        )}
      </header>
      {inputs.map((input) => (
        <Captioned key={input.name} caption={t("input")} name={input.path ?? undefined}>
          <FrameTable label={`${t("input")}: ${input.name}`} table={input} />
        </Captioned>
      ))}
      {leftovers.map((leftover) => (
        <Captioned key={leftover.path} caption={t("leftover")} name={leftover.path}>
          <FrameTable label={leftover.path} table={leftover} />
        </Captioned>
      ))}
      <div className={styles.sides}>
        <Side caption={t("expected")} table={expected} className={styles.good} />
        {actual && <Side caption={t("actual")} table={actual} className={styles.bad} />}
        {error && (
          <Captioned caption={t("actual")} className={styles.bad}>
            <ErrorBox error={error} onLine={onLine} />
          </Captioned>
        )}
      </div>
    </div>
  );
}

function Side({ caption, table, className }: { caption: string; table: MarkedTable; className: string }) {
  const t = useTranslations("counterexample");
  return (
    <Captioned caption={caption} className={className}>
      <FrameTable label={caption} table={table} marked={table.marked} />
      {table.omitted > 0 && <small>{t("omitted", { count: table.omitted })}</small>}
    </Captioned>
  );
}

function Captioned(props: { caption: string; name?: string; className?: string; children: ReactNode }) {
  const { caption, name, className, children } = props;
  return (
    <figure className={className}>
      <figcaption>
        {caption} {name && <code>{name}</code>}
      </figcaption>
      {children}
    </figure>
  );
}
