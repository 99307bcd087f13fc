"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { Card } from "../_ui/page-parts.tsx";
import { Segments } from "../_ui/segments.tsx";
import { EntryForm } from "./entry-form.tsx";
import { EmailField, NameField, PasswordField } from "./fields.tsx";
import { ProviderButton } from "./provider-button.tsx";
import styles from "./sign-in.module.css";

const WAYS = ["have", "new"] as const;

export function SignIn({ next, provider }: { next: string; provider?: string }) {
  const t = useTranslations();
  const [way, setWay] = useState<(typeof WAYS)[number]>("have");
  const isNew = way === "new";
  return (
    <Card>
      {provider && (
        <ProviderButton purpose="sign-in" next={next}>
          {t("entry.withProvider", { provider })}
        </ProviderButton>
      )}
      <Segments
        className={styles.ways}
        options={WAYS}
        current={way}
        nameOf={(each) => t(`account.${each}`)}
        onChoose={setWay}
      />
      <EntryForm
        path={isNew ? "sign-up/email" : "sign-in/email"}
        next={next}
        action={t(isNew ? "account.signUp" : "account.signIn")}
      >
        {isNew && <NameField />}
        <EmailField />
        <PasswordField isNew={isNew} />
      </EntryForm>
      {!isNew && <small className="aside">{t("entry.forgot")}</small>}
    </Card>
  );
}
