import type { ReactNode } from "react";
import type { Status } from "../../grader/reports/report.ts";
import { Icon } from "../_ui/icon.tsx";
import styles from "./verdict.module.css";

const icons = { good: "check", bad: "cross", notice: "alert", waiting: "spinner" } as const;

export type BannerTone = keyof typeof icons;

const toneByStatus = { passed: "good", failed: "bad", error: "bad", unsupported: "notice" } as const;

export const toneOf = (status: Status) => toneByStatus[status];

export function Badge({ tone }: { tone: BannerTone }) {
  return (
    <span className={`${styles.badge} ${styles[tone]}`}>
      <Icon name={icons[tone]} />
    </span>
  );
}

interface Props {
  readonly tone: BannerTone;
  readonly title?: string;
  readonly text?: string;
  readonly children?: ReactNode;
}

export function Banner({ tone, title, text, children }: Props) {
  return (
    <div className={`${styles.banner} ${styles[tone]}`}>
      <Badge tone={tone} />
      <div>
        {title && <h2>{title}</h2>}
        {text && <p>{text}</p>}
      </div>
      {children}
    </div>
  );
}
