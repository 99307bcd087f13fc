import type { ReactNode } from "react";
import styles from "./page-parts.module.css";

export function Page({ narrow, children }: { narrow?: boolean; children: ReactNode }) {
  return (
    <main id="main" className={styles.page} data-narrow={narrow}>
      {children}
    </main>
  );
}

interface HeadingProps {
  readonly level?: 1 | 2 | 3;
  readonly title: ReactNode;
  /** A sentence below the title. */
  readonly lead?: ReactNode;
  readonly children?: ReactNode;
}

/** A title, with what can be done there beside it. */
export function Heading({ level = 2, title, lead, children }: HeadingProps) {
  const Title = `h${level}` as const;
  return (
    <div className={styles.heading}>
      <div>
        <Title>{title}</Title>
        {lead && <p>{lead}</p>}
      </div>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Card({ children }: { children: ReactNode }) {
  return <section className={styles.card}>{children}</section>;
}

/** Cards side by side, where there is room. */
export function Cards({ children }: { children: ReactNode }) {
  return <div className={styles.cards}>{children}</div>;
}

/** In place of a list that has nothing yet. */
export function Empty({ children }: { children: ReactNode }) {
  return <p className={styles.empty}>{children}</p>;
}
