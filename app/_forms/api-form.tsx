"use client";

import { useLocale, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type FormEvent, type ReactNode } from "react";
import type { Method } from "../_requests/request.ts";
import { ActionButton, Actions } from "./actions.tsx";
import { valuesOf } from "./form-values.ts";
import styles from "./forms.module.css";
import { useAction } from "./use-action.ts";

interface Props {
  readonly method: Method;
  /** Under /api/v1. A field's name between braces stands for its value. */
  readonly path: string;
  /** Sent along with the fields. */
  readonly values?: object;
  /** The page to go to afterwards, where `{id}` stands for the answer's. Without one, this page is drawn again. */
  readonly next?: string;
  /** The button's text. */
  readonly action: string;
  /** The button's name for a screen reader, where many have the same text. */
  readonly label?: string;
  /** A question to confirm first. */
  readonly confirm?: string;
  /** Makes a form without fields the main button of its place. */
  readonly primary?: boolean;
  /** Without fields, the form is one small button. */
  readonly children?: ReactNode;
}

const filled = (template: string, values: Record<string, unknown>) =>
  template.replaceAll(/{(\w+)}/g, (_, name: string) => encodeURIComponent(String(values[name])));

/** Pages change things only through the API, so a script can do whatever a page can. */
export function ApiForm({ method, path, values, next, action, label, confirm, primary, children }: Props) {
  const t = useTranslations("forms");
  const lang = useLocale();
  const router = useRouter();
  const { busy, problem, send } = useAction();
  const [outcome, setOutcome] = useState<"saved" | "leaving">();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (outcome === "leaving" || (confirm && !window.confirm(confirm))) return;
    setOutcome(undefined);
    const body = { ...valuesOf(event.currentTarget), ...values };
    const answer = await send<Record<string, unknown>>(method, filled(path, body), body);
    if (!answer) return;
    setOutcome(next ? "leaving" : "saved");
    if (next) router.push(`/${lang}${filled(next, answer)}`);
    else router.refresh();
  }

  return (
    <form
      method="post"
      className={children ? styles.form : styles.lone}
      onSubmit={submit}
      onInput={() => setOutcome(undefined)}
    >
      {children}
      <Actions problem={problem}>
        <ActionButton
          className={children || primary ? "button primary" : "button small"}
          aria-label={label}
          busy={busy || outcome === "leaving"}
        >
          {action}
        </ActionButton>
        {children && <span role="status">{outcome === "saved" && t("saved")}</span>}
      </Actions>
    </form>
  );
}
