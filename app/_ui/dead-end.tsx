import type { ReactNode } from "react";
import styles from "./dead-end.module.css";

/** A page that says why there is nothing to show, and gives a way on. */
export function DeadEnd({ title, text, children }: { title: string; text: string; children: ReactNode }) {
  return (
    <main id="main" className={styles.page}>
      <h1>{title}</h1>
      <p>{text}</p>
      {children}
    </main>
  );
}
