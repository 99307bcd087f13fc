import { useState, type ReactNode } from "react";
import styles from "../studio.module.css";
import { RemoveButton } from "./buttons.tsx";

/** Its fields are drawn only while it is open: a dataset may have thousands. */
export function Group({ name, onRemove, children }: { name: string; onRemove?: () => void; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <div className={styles.entry}>
      <details className={styles.group} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{name}</summary>
        {open && <div className={styles.stack}>{children}</div>}
      </details>
      {onRemove && <RemoveButton what={name} confirms onClick={onRemove} />}
    </div>
  );
}
