import type { ComponentProps, ReactNode } from "react";
import { useInBrowser } from "../_ui/use-in-browser.ts";
import styles from "./forms.module.css";

/** A form's buttons, and why its last request failed. */
export function Actions({ problem, children }: { problem: string | undefined; children?: ReactNode }) {
  if (!problem && !children) return null;
  return (
    <div className={styles.actions}>
      {children}
      {problem && <strong role="alert">{problem}</strong>}
    </div>
  );
}

/** Disabled until the page's scripts run, as the browser would post the form itself and lose what was typed. */
export function ActionButton({ busy, className = "button", ...props }: ComponentProps<"button"> & { busy: boolean }) {
  return <button {...props} className={className} disabled={!useInBrowser()} aria-disabled={busy} />;
}
