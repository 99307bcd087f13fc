import { useLocale, useTranslations } from "next-intl";
import { useRef, useState, type ChangeEvent } from "react";
import type { Place } from "../../classroom/practice/places.ts";
import { EXTENSIONS, handInExtensions } from "../../grader/program-languages.ts";
import { grammars } from "../_content/grammars.ts";
import { Message } from "../_content/message.tsx";
import { briefAt } from "../_run/briefs.ts";
import { Icon, type IconName } from "../_ui/icon.tsx";
import { Segments } from "../_ui/segments.tsx";
import type { EditorProgram } from "./use-editor-program.ts";
import styles from "./workspace.module.css";

interface Props {
  readonly program: EditorProgram;
  /** The name of a downloaded file, without its extension. */
  readonly stem: string;
  /** Whose data goes with a download. */
  readonly place: Place;
}

export function Toolbar({ program, stem, place }: Props) {
  const t = useTranslations("editor");
  const lang = useLocale();
  const picker = useRef<HTMLInputElement>(null);
  const [trouble, setTrouble] = useState<string>();
  const { languages, language, draft } = program;

  /** `work` gives what the student must be told, if anything. */
  async function showTroubleOf(work: Promise<string | undefined>): Promise<void> {
    setTrouble(await work.catch(() => t("fileFailed")));
  }

  async function open(file: File): Promise<string | undefined> {
    const { openProgram } = await import("./open-program.ts");
    const opened = await openProgram(file, lang);
    if (typeof opened === "string") return opened;
    return program.load(opened) ? undefined : t("wrongLanguage", { language: grammars[opened.language].name });
  }

  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    target.value = "";
    if (file) void showTroubleOf(open(file));
  }

  /** Without a connection the program is still saved, though without its data. */
  async function download(): Promise<string | undefined> {
    const [{ absoluteFolderIn, saveProgram }, brief] = await Promise.all([
      import("./save-program.ts"),
      briefAt(place).catch(() => undefined),
    ]);
    saveProgram(stem, EXTENSIONS[language], draft.source, brief?.scene);
    if (!brief) return t("fileFailed");
    const folder = absoluteFolderIn(draft.source, brief.scene);
    return folder && t("absolutePath", { folder });
  }

  return (
    <>
      <div className={`${styles.bar} ${styles.toolbar}`}>
        {languages.length > 1 ? (
          <Segments
            label={t("language")}
            options={languages}
            current={language}
            nameOf={(each) => grammars[each].name}
            onChoose={program.choose}
          />
        ) : (
          <span className={styles.filename}>{stem + EXTENSIONS[language]}</span>
        )}
        {draft.undo && <Tool icon="undo" label={t("undoReset")} onClick={draft.undo} />}
        <Tool icon="upload" label={t("upload")} onClick={() => picker.current?.click()} />
        <Tool icon="download" label={t("download")} onClick={() => void showTroubleOf(download())} />
        <Tool icon="reset" label={t("reset")} onClick={program.startOver} />
        <input ref={picker} type="file" accept={handInExtensions(languages).join()} hidden onChange={pick} />
      </div>
      {trouble && (
        <div role="alert" className={styles.trouble}>
          <Message text={trouble} />
          <Tool icon="cross" label={t("dismiss")} onClick={() => setTrouble(undefined)} />
        </div>
      )}
    </>
  );
}

function Tool({ icon, label, onClick }: { icon: IconName; label: string; onClick: () => void }) {
  return (
    <button className={`button quiet ${styles.tool}`} aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} size={16} /> <span>{label}</span>
    </button>
  );
}
