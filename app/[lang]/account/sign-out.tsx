"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState } from "react";
import { announceAccountChange } from "../../_account/account-change.ts";
import { forgetWork } from "../../_drafts/change-of-owner.ts";
import { sendDrafts } from "../../_drafts/outbox.ts";
import { GUEST } from "../../_drafts/stored-names.ts";
import { post } from "../../_requests/request.ts";
import styles from "./account.module.css";

/** Leaves the browser ready for its next person. A guest's work has no other home, so a guest is asked first. */
export function SignOut({ accountId }: { accountId?: string }) {
  const t = useTranslations("account");
  const lang = useLocale();
  const [failed, setFailed] = useState(false);

  async function leave(): Promise<void> {
    if (accountId) await sendDrafts(accountId);
    else if (!confirm(t("forgetSure"))) return;
    await post("/api/auth/sign-out", {});
    forgetWork(accountId ?? GUEST);
    announceAccountChange();
    location.assign(`/${lang}`);
  }

  return (
    <div className={styles.leave}>
      <p>{t(accountId ? "signOutLead" : "forgetLead")}</p>
      <button className="button" onClick={() => leave().catch(() => setFailed(true))}>
        {t(accountId ? "signOut" : "forget")}
      </button>
      {failed && <strong role="alert">{t("signOutFailed")}</strong>}
    </div>
  );
}
