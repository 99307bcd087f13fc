"use client";

import { useLocale } from "next-intl";
import { useState, type FormEvent, type ReactNode } from "react";
import { ActionButton, Actions } from "../_forms/actions.tsx";
import { valuesOf } from "../_forms/form-values.ts";
import styles from "../_forms/forms.module.css";
import { useAction } from "../_forms/use-action.ts";
import { arrive } from "./arrive.ts";

interface Props {
  /** Under /api/auth. */
  readonly path: string;
  /** Of a one-time link. */
  readonly secret?: string;
  readonly next: string;
  readonly action: string;
  readonly children: ReactNode;
}

/** A form that ends with its sender signed in. */
export function EntryForm({ path, secret, next, action, children }: Props) {
  const lang = useLocale();
  const { busy, problem, send } = useAction();
  const [leaving, setLeaving] = useState(false);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (leaving) return;
    const body = { ...valuesOf(event.currentTarget), secret };
    const answer = await send<{ user: { id: string } }>("POST", `/api/auth/${path}`, body);
    if (!answer) return;
    setLeaving(true);
    await arrive(answer.user.id, `/${lang}${next}`);
  }

  return (
    <form method="post" className={styles.form} onSubmit={submit}>
      {children}
      <Actions problem={problem} />
      <ActionButton className="button primary" busy={busy || leaving}>
        {action}
      </ActionButton>
    </form>
  );
}
