"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Icon } from "../_ui/icon.tsx";
import styles from "./statement.module.css";

/** The button may vanish with the last hint, so the focus goes to what it revealed. */
const takeFocus = (hint: HTMLElement | null) => hint?.focus();

export function Hints({ hints }: { hints: readonly ReactNode[] }) {
  const t = useTranslations("hints");
  const [shown, setShown] = useState(0);
  if (hints.length === 0) return null;
  return (
    <section className={styles.part}>
      <h2>{t("title")}</h2>
      {hints.slice(0, shown).map((hint, i) => (
        <div key={i} role="note" className={styles.hint} tabIndex={-1} ref={takeFocus}>
          <Icon name="hint" />
          {hint}
        </div>
      ))}
      {shown < hints.length && (
        <button className="button" onClick={() => setShown(shown + 1)}>
          <Icon name="hint" /> {t("show", { number: shown + 1, total: hints.length })}
        </button>
      )}
    </section>
  );
}
