import type { ReactNode } from "react";
import styles from "./facts.module.css";

type Fact = readonly [name: string, value: ReactNode];

/** Names and values in a row. A fact that does not apply is given as false or null. */
export function Facts({ facts }: { facts: readonly (Fact | false | null)[] }) {
  const given = facts.filter((fact) => fact !== false && fact !== null);
  return (
    <dl className={styles.facts}>
      {given.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
