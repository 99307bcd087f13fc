import type { ReactNode } from "react";
import { Icon } from "./icon.tsx";
import type { Tone } from "./tag.tsx";
import styles from "./tones.module.css";

export function Notice({ tone = "notice", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div role="note" className={styles.notice} data-tone={tone}>
      <Icon name={tone === "good" ? "check" : "alert"} />
      <div>{children}</div>
    </div>
  );
}
