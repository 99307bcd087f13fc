"use client";

import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import { Icon } from "../_ui/icon.tsx";
import { useInBrowser } from "../_ui/use-in-browser.ts";
import styles from "./forms.module.css";

/** Text to pass on. A path becomes a whole address, at the host that the reader is using. */
export function CopyField({ label, text }: { label: string; text: string }) {
  const t = useTranslations("forms");
  const input = useRef<HTMLInputElement>(null);
  const origin = useInBrowser() ? location.origin : "";
  const value = text.startsWith("/") ? origin + text : text;
  const [copied, setCopied] = useState<string>();

  function copy(): void {
    input.current?.select();
    // `navigator.clipboard` is missing on plain HTTP.
    if (document.execCommand("copy")) setCopied(value);
  }

  return (
    <div className={styles.copy}>
      <input ref={input} aria-label={label} value={value} readOnly />
      <button type="button" className="button" onClick={copy}>
        <Icon name={copied === value ? "check" : "copy"} /> {t(copied === value ? "copied" : "copy")}
      </button>
    </div>
  );
}
