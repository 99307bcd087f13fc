import type { ReactNode } from "react";
import type { Report } from "../../grader/reports/report.ts";
import { Icon } from "../_ui/icon.tsx";
import styles from "./verdict.module.css";

const icons = { good: "check", bad: "cross", notice: "alert", waiting: "spinner" } as const;

export type BannerTone = keyof typeof icons;

export const toneOf = (status: Report["status"]): BannerTone =>
  status === "passed" ? "good" : status === "unsupported" ? "notice" : "bad";

export function Badge({ tone }: { tone: BannerTone }) {
  return (
    <span className={`${styles.badge} ${styles[tone]}`}>
      <Icon name={icons[tone]} />
    </span>
  );
}

export function Banner({
  tone,
  title,
  text,
  children,
}: {
  tone: BannerTone;
  title?: string;
  text?: string;
  children?: ReactNode;
}) {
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
