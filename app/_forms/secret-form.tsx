"use client";

import { useRouter } from "next/navigation";
import { useState, type FormEvent, type ReactNode } from "react";
import { Notice } from "../_ui/notice.tsx";
import { ActionButton, Actions } from "./actions.tsx";
import { CopyField } from "./copy-field.tsx";
import { valuesOf } from "./form-values.ts";
import styles from "./forms.module.css";
import { useAction } from "./use-action.ts";

interface Props {
  readonly path: string;
  readonly action: string;
  /** The answer's field that holds the secret. */
  readonly field: string;
  readonly label: string;
  readonly note: string;
  readonly children?: ReactNode;
}

/** Asks for a token or a link that the server gives only once, and shows it. */
export function SecretForm({ path, action, field, label, note, children }: Props) {
  const router = useRouter();
  const { busy, problem, send } = useAction();
  const [secret, setSecret] = useState<string>();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const answer = await send<Record<string, string>>("POST", path, valuesOf(form));
    if (!answer) return;
    setSecret(answer[field]);
    form.reset();
    router.refresh();
  }

  return (
    <form method="post" className={styles.form} onSubmit={submit}>
      {children}
      <Actions problem={problem}>
        <ActionButton busy={busy}>{action}</ActionButton>
      </Actions>
      {secret && (
        <div role="status" className={styles.form}>
          <Notice tone="good">{note}</Notice>
          <CopyField label={label} text={secret} />
        </div>
      )}
    </form>
  );
}
