"use client";

import { useTranslations } from "next-intl";
import { Icon } from "../_ui/icon.tsx";
import styles from "./run.module.css";
import { useRuntime } from "./runtime.ts";

interface Props {
  readonly running: boolean;
  readonly primary?: boolean;
  readonly onRun: () => void;
  readonly onStop: () => void;
}

/** One button, so that the focus stays on it as Run turns into Stop. */
export function RunButton({ running, primary, onRun, onStop }: Props) {
  const t = useTranslations("run");
  return (
    <button
      className={`button ${primary ? "primary" : ""} ${styles.button}`}
      aria-keyshortcuts={running ? undefined : "Control+Enter Meta+Enter"}
      title={running ? undefined : "Ctrl+Enter"}
      onClick={running ? onStop : onRun}
    >
      <Icon name={running ? "stop" : "play"} size={16} /> {t(running ? "stop" : "run")}
    </button>
  );
}

/** Says where Run runs, and starts loading the browser's runtime. */
export function RuntimeSign() {
  const t = useTranslations("run.runtime");
  const state = useRuntime();
  const loading = typeof state === "number";
  return (
    <small className={styles.sign} data-runtime={loading ? "loading" : state}>
      {loading ? <progress value={state} max={100} aria-label={t("loading")} /> : <i />}
      {t(loading ? "loading" : state)}
    </small>
  );
}
