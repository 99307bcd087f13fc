"use client";

import { useTranslations } from "next-intl";
import { useRef, useState, type ChangeEvent } from "react";
import { flushSync } from "react-dom";
import { PLAYGROUND } from "../../../classroom/drafts/playground.ts";
import type { Program } from "../../../grader/guest/protocol.ts";
import type { DataFile } from "../../../grader/practice/playground.ts";
import { Icon } from "../../_ui/icon.tsx";
import type { PanelId } from "../../_workspace/panels.tsx";
import { useEditorProgram } from "../../_workspace/use-editor-program.ts";
import { Workspace, type WorkspaceHandle } from "../../_workspace/workspace.tsx";
import styles from "./playground.module.css";
import { guessFile, readingCode, STARTERS } from "./snippets.ts";

const MOST_MEBIBYTES = 64;
const PLACE = { kind: "playground" } as const;

interface OwnFile extends DataFile {
  readonly bytes: Uint8Array;
}

export function Playground({ labFiles, drafts }: { labFiles: readonly DataFile[]; drafts: readonly Program[] }) {
  const t = useTranslations("playground");
  const program = useEditorProgram(PLAYGROUND, STARTERS, drafts);
  const workspace = useRef<WorkspaceHandle>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [panel, setPanel] = useState<PanelId>("output");
  const [own, setOwn] = useState<readonly OwnFile[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const { source, edit } = program.draft;

  async function add(file: File): Promise<void> {
    const { name, size } = file;
    if (size > MOST_MEBIBYTES * 2 ** 20) return setRefusal(t("tooLarge", { name, limit: MOST_MEBIBYTES }));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const guessed = guessFile(name, bytes);
    if (!guessed) return setRefusal(t("unknownKind", { name }));
    setOwn((old) => [...old.filter(({ path }) => path !== name), { ...guessed, bytes }]);
  }

  function open({ target }: ChangeEvent<HTMLInputElement>): void {
    setRefusal(undefined);
    for (const file of target.files ?? []) add(file).catch(() => setRefusal(t("unreadable", { name: file.name })));
    target.value = "";
  }

  function read(file: DataFile): void {
    const longer = `${source.trimEnd()}\n\n${readingCode(program.language, file)}`;
    flushSync(() => edit(longer));
    workspace.current?.goToLine(longer.split("\n").length);
  }

  const list = (files: readonly DataFile[]) => (
    <ul>
      {files.map((file) => (
        <li key={file.path}>
          <button title={t("read")} onClick={() => read(file)}>
            <span>{file.path.replace(/^\.\//, "")}</span>
            {!file.path.endsWith(file.format) && <small>{file.format}</small>}
          </button>
        </li>
      ))}
    </ul>
  );

  const files = own.length > 0 ? Object.fromEntries(own.map(({ path, bytes }) => [path, bytes])) : undefined;
  const inUse = [...own, ...labFiles].filter(({ path }) => source.includes(path));
  return (
    <main id="main" className={styles.page}>
      <div className={styles.data}>
        <h1>{t("title")}</h1>
        <p>{t("lead")}</p>
        <h2>{t("own")}</h2>
        <p>{t("private")}</p>
        {own.length > 0 && list(own)}
        {refusal && <strong role="alert">{refusal}</strong>}
        <button className="button" onClick={() => picker.current?.click()}>
          <Icon name="upload" size={16} /> {t("add")}
        </button>
        <input
          ref={picker}
          type="file"
          accept=".csv,.tsv,.json,.jsonl,.ndjson,.parquet"
          multiple
          hidden
          onChange={open}
        />
        {labFiles.length > 0 && <h2>{t("labs")}</h2>}
        {list(labFiles)}
      </div>
      <Workspace
        ref={workspace}
        stem="playground"
        program={program}
        place={PLACE}
        files={files}
        columns={[...new Set(inUse.flatMap(({ columns }) => columns))]}
        invitation={t("invitation")}
        panel={panel}
        onPanel={setPanel}
      />
    </main>
  );
}
