import type { ReactNode } from "react";
import styles from "./tones.module.css";

export type Tone = "plain" | "good" | "bad" | "notice";

export function Tag({ tone = "plain", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span className={styles.tag} data-tone={tone}>
      {children}
    </span>
  );
}
