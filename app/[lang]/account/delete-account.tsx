"use client";

import { useLocale, useTranslations } from "next-intl";
import type { FormEvent } from "react";
import { announceAccountChange } from "../../_account/account-change.ts";
import { PasswordField } from "../../_account/fields.tsx";
import { eraseWork } from "../../_drafts/change-of-owner.ts";
import { ActionButton, Actions } from "../../_forms/actions.tsx";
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
    eraseWork(accountId);
    announceAccountChange();
    location.assign(`/${lang}`);
  }

  return (
    <form method="post" className={styles.form} onSubmit={submit}>
      {hasPassword && <PasswordField label={t("password")} />}
      <Actions problem={problem}>
        <ActionButton busy={busy}>{t("action")}</ActionButton>
      </Actions>
    </form>
  );
}
