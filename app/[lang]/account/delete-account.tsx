"use client";

import { useLocale, useTranslations } from "next-intl";
import type { FormEvent } from "react";
import { announceAccountChange } from "../../_account/account-change.ts";
import { PasswordField } from "../../_account/fields.tsx";
import { storedUnder, writeStored } from "../../_drafts/use-stored.ts";
import { valuesOf } from "../../_forms/form-values.ts";
import styles from "../../_forms/forms.module.css";
import { useAction } from "../../_forms/use-action.ts";

export function DeleteAccount({ accountId, hasPassword }: { accountId: string; hasPassword: boolean }) {
  const t = useTranslations("settings.deletion");
  const lang = useLocale();
  const { busy, problem, send } = useAction();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (!confirm(t("sure")) || !(await send("DELETE", "/account", valuesOf(event.currentTarget)))) return;
    for (const name of storedUnder(`${accountId}/`)) writeStored(`${accountId}/${name}`, null);
    announceAccountChange();
    location.assign(`/${lang}`);
  }

  return (
    <form method="post" className={styles.form} onSubmit={submit}>
      {hasPassword && <PasswordField label={t("password")} />}
      <div className={styles.actions}>
        <button className="button" aria-disabled={busy}>
          {t("action")}
        </button>
        {problem && <strong role="alert">{problem}</strong>}
      </div>
    </form>
  );
}
