"use client";

import { useLocale, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ChangeEvent } from "react";
import type { RosterAnswer } from "../../../../../_api/v1/people.ts";
import { ActionButton, Actions } from "../../../../../_forms/actions.tsx";
import { Field } from "../../../../../_forms/field.tsx";
import forms from "../../../../../_forms/forms.module.css";
import { useAction } from "../../../../../_forms/use-action.ts";
import { base64Of } from "../../../../../_requests/base64.ts";
import { Preview } from "./preview.tsx";

export function RosterImport({ address }: { address: string }) {
  const t = useTranslations("roster");
  const lang = useLocale();
  const router = useRouter();
  const { busy, problem, send } = useAction();
  const [chosen, setChosen] = useState<{ file: string; plan: RosterAnswer }>();

  async function preview({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    setChosen(undefined);
    const picked = target.files?.[0];
    if (!picked) return;
    const file = await base64Of(picked);
    const plan = await send<RosterAnswer>("POST", `${address}/roster/preview`, { file });
    if (plan) setChosen({ file, plan });
  }

  async function store(file: string): Promise<void> {
    if (await send("POST", `${address}/roster`, { file })) router.push(`/${lang}${address}/people`);
  }

  const count = chosen?.plan.rows.filter(({ outcome }) => outcome === "new" || outcome === "updated").length ?? 0;
  return (
    <div className={forms.form}>
      <Field label={t("file")}>
        <input
          type="file"
          accept=".csv,.tsv,.txt"
          onChange={preview}
          // Otherwise choosing the same file again, once it is corrected, would count as no change.
          onClick={({ currentTarget }) => (currentTarget.value = "")}
        />
      </Field>
      {chosen && <Preview plan={chosen.plan} />}
      <Actions problem={problem}>
        {chosen && count > 0 && (
          <ActionButton className="button primary" busy={busy} onClick={() => store(chosen.file)}>
            {t("store", { count })}
          </ActionButton>
        )}
      </Actions>
    </div>
  );
}
