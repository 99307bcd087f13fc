"use client";

import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton, Actions } from "../_forms/actions.tsx";
import styles from "../_forms/forms.module.css";
import { useAction } from "../_forms/use-action.ts";

interface Props {
  /** `link` adds the identity to the account that is signed in. `separate` makes one beside another with its address. */
  readonly purpose: "sign-in" | "link" | "separate";
  readonly next: string;
  readonly children: ReactNode;
}

/** Leaves for the identity provider. */
export function ProviderButton({ purpose, next, children }: Props) {
  const lang = useLocale();
  const { busy, problem, send } = useAction();

  async function leave(): Promise<void> {
    const from = `?from=${encodeURIComponent(next)}`;
    const answer = await send<{ url: string }>(
      "POST",
      `/api/auth/${purpose === "link" ? "link-social" : "sign-in/social"}`,
      {
        callbackURL: `/${lang}/account/arrival${from}`,
        errorCallbackURL: `/${lang}/account${from}`,
        requestSignUp: purpose === "separate",
      },
    );
    if (answer) location.assign(answer.url);
  }

  return (
    <div className={styles.form}>
      <ActionButton type="button" busy={busy} onClick={leave}>
        {children}
      </ActionButton>
      <Actions problem={problem} />
    </div>
  );
}
