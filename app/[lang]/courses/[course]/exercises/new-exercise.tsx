"use client";

import { useLocale, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type FormEvent } from "react";
import { FOLDER_KIBIBYTES, MOST_FILES, UPLOAD_MEBIBYTES } from "../../../../../grader/authoring/files.ts";
import { ActionButton, Actions } from "../../../../_forms/actions.tsx";
import { Field, FieldRow } from "../../../../_forms/field.tsx";
import styles from "../../../../_forms/forms.module.css";
import { useAction } from "../../../../_forms/use-action.ts";
import { base64Of } from "../../../../_requests/base64.ts";
import { Segments } from "../../../../_ui/segments.tsx";

const ORIGINS = ["template", "work", "copy", "zip"] as const;

interface Props {
  readonly path: string;
  /** What can be copied, by course and by lab. */
  readonly copiable: readonly { name: string; exercises: readonly { id: string; title: string }[] }[];
}

const uploadOf = async (file: File) => ({ filename: file.name, base64: await base64Of(file) });

export function NewExercise({ path, copiable }: Props) {
  const t = useTranslations("authoring.new");
  const lang = useLocale();
  const router = useRouter();
  const { busy, problem, send } = useAction();
  const [from, setFrom] = useState<(typeof ORIGINS)[number]>("template");
  const [outcome, setOutcome] = useState<"tooLarge" | "leaving">();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (outcome === "leaving") return;
    const entries = [...new FormData(event.currentTarget)];
    const bytes = entries.reduce((sum, [, value]) => sum + (value instanceof File ? value.size : 0), 0);
    if (bytes > UPLOAD_MEBIBYTES * 2 ** 20) return setOutcome("tooLarge");
    setOutcome(undefined);
    const read = entries.map(async ([name, value]) => [name, value instanceof File ? await uploadOf(value) : value]);
    const { zip, ...fields } = Object.fromEntries(await Promise.all(read));
    const made = await send<{ id: string }>("POST", path, { from, ...fields, base64: zip?.base64 });
    if (!made) return;
    setOutcome("leaving");
    router.push(`/${lang}${path}/${made.id}`);
  }

  const limits = { upload: UPLOAD_MEBIBYTES, files: MOST_FILES, folder: FOLDER_KIBIBYTES / 1024 };
  return (
    <form method="post" className={styles.form} onSubmit={submit}>
      <Segments
        large
        label={t("from")}
        options={ORIGINS}
        current={from}
        nameOf={(each) => t(`${each}.name`)}
        onChoose={setFrom}
      />
      <p>{t(`${from}.help`, limits)}</p>
      <FieldRow>
        {(from === "template" || from === "work") && (
          <Field label={t("name")}>
            <input name="title" required maxLength={200} />
          </Field>
        )}
        {from === "work" && (
          <>
            <Field label={t("work.reference")}>
              <input name="reference" type="file" accept=".py" required />
            </Field>
            <Field label={t("work.data")}>
              <input name="data" type="file" accept=".csv,.tsv,.txt,.json,.jsonl,.parquet,.gz" required />
            </Field>
          </>
        )}
        {from === "copy" && (
          <Field label={t("copy.exercise")}>
            <select name="exercise" required>
              {copiable.map(({ name, exercises }, i) => (
                <optgroup key={i} label={name}>
                  {exercises.map(({ id, title }) => (
                    <option key={id} value={id}>
                      {title}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          </Field>
        )}
        {from === "zip" && (
          <Field label={t("zip.file")}>
            <input name="zip" type="file" accept=".zip" required />
          </Field>
        )}
      </FieldRow>
      <Actions problem={outcome === "tooLarge" ? t("tooLarge", limits) : problem}>
        <ActionButton className="button primary" busy={busy || outcome === "leaving"}>
          {t("create")}
        </ActionButton>
      </Actions>
    </form>
  );
}
