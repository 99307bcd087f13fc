import { useTranslations } from "next-intl";
import { useState, type ChangeEvent, type FormEvent } from "react";
import {
  FILE_KIBIBYTES,
  fileTooLarge,
  notText,
  textOf,
  unfitFiles,
  withChanges,
  type Unfit,
} from "../../../grader/authoring/files.ts";
import { Field } from "../../_forms/field.tsx";
import { useProblemWords } from "../../_forms/use-problem-words.ts";
import { RequestFailed } from "../../_requests/request.ts";
import { Notice } from "../../_ui/notice.tsx";
import { MANIFEST } from "../manifest.ts";
import styles from "../studio.module.css";
import type { Editing } from "../use-working-copy.ts";
import { RemoveButton } from "./buttons.tsx";
import { FileEditor } from "./file-editor.tsx";

const KEYS = ["inputs", "sample", "hidden", "tasks", "orderedBy", "mustUse", "counterexamples", "clock"] as const;

export function FilesPane({ files, change }: Editing) {
  const t = useTranslations("authoring.files");
  const wordsFor = useProblemWords();
  const [chosen, choose] = useState(MANIFEST);
  const [name, setName] = useState("");
  const [unfit, setUnfit] = useState<Unfit>();
  const path = Object.hasOwn(files, chosen) ? chosen : MANIFEST;

  function take(added: Record<string, string>): void {
    const problem = unfitFiles(withChanges(files, added));
    setUnfit(problem);
    if (problem) return;
    const replaced = Object.keys(added).filter((each) => Object.hasOwn(files, each));
    if (replaced.length > 0 && !window.confirm(t("confirmReplace", { paths: replaced.join(", ") }))) return;
    change(added);
    choose(Object.keys(added)[0]);
    setName("");
  }

  function add(event: FormEvent): void {
    event.preventDefault();
    if (Object.hasOwn(files, name.trim())) choose(name.trim());
    else take({ [name.trim()]: "" });
  }

  async function upload({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const chosenFiles = [...(target.files ?? [])];
    target.value = "";
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const added: Record<string, string> = {};
    for (const file of chosenFiles) {
      if (file.size > FILE_KIBIBYTES * 1024) return setUnfit(fileTooLarge(file.name));
      const text = textOf(new Uint8Array(await file.arrayBuffer()));
      if (text === undefined) return setUnfit(notText(file.name));
      added[folder + file.name] = text;
    }
    if (chosenFiles.length > 0) take(added);
  }

  return (
    <>
      <div className={styles.line}>
        <select aria-label={t("file")} value={path} onChange={({ target }) => choose(target.value)}>
          {[...new Set([MANIFEST, ...Object.keys(files).sort()])].map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
        {path !== MANIFEST && <RemoveButton what={path} confirms onClick={() => change({ [path]: null })} />}
      </div>
      <FileEditor path={path} files={files} change={change} />
      {path === MANIFEST && (
        <details className={styles.group}>
          <summary>{t("guide")}</summary>
          <dl className={styles.guide}>
            {KEYS.map((key) => (
              <div key={key}>
                <dt>
                  <code>{key}</code>
                </dt>
                <dd>{t.rich(`keys.${key}`, { code: (text) => <code>{text}</code> })}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
      <form className={styles.line} onSubmit={add}>
        <input
          aria-label={t("path")}
          placeholder="solutions/with-sql.py"
          required
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button className="button">{t("add")}</button>
      </form>
      <Field label={t("upload")} help={t("uploadHelp")}>
        <input type="file" multiple onChange={upload} />
      </Field>
      {unfit && (
        <div role="alert">
          <Notice tone="bad">{wordsFor(new RequestFailed("refused", { code: "invalid-request", ...unfit }))}</Notice>
        </div>
      )}
    </>
  );
}
