import { useLocale, useTranslations } from "next-intl";
import { useState } from "react";
import { languageOfFile } from "../../../grader/program-languages.ts";
import { Editor } from "../../_editor/editor.tsx";
import { Segments } from "../../_ui/segments.tsx";
import styles from "../studio.module.css";
import type { Editing } from "../use-working-copy.ts";

/** Typing in a file that is missing creates it. */
export function FileEditor({ path, files, change }: Editing & { path: string }) {
  const t = useTranslations("authoring");
  return (
    <div className={styles.editor}>
      <Editor
        key={path}
        language={languageOfFile(path)}
        words={{ label: path, help: t("editorHelp") }}
        source={files[path] ?? ""}
        onChange={(text) => change({ [path]: text })}
      />
    </div>
  );
}

/** `statement.md` and its translations, or the starters. The one that the preview shows comes first. */
export function Versions({ stem, extension, ...editing }: Editing & { stem: string; extension: string }) {
  const lang = useLocale();
  const t = useTranslations("authoring.files");
  const paths = Object.keys(editing.files).filter((path) => path.startsWith(`${stem}.`));
  const usual = stem + extension;
  const [chosen, choose] = useState(`${stem}.${lang}${extension}`);
  const path = [chosen, usual].find((each) => paths.includes(each)) ?? paths[0] ?? usual;
  return (
    <>
      {paths.length > 1 && <Segments large label={t("file")} options={paths.sort()} current={path} onChoose={choose} />}
      <FileEditor path={path} {...editing} />
    </>
  );
}
