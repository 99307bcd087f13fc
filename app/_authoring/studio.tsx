"use client";

import { useLocale, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { AuthoredView, CheckView } from "../../classroom/authoring/views.ts";
import { authoredAddress, courseAddress } from "../_courses/addresses.ts";
import { ApiForm } from "../_forms/api-form.tsx";
import { useAction } from "../_forms/use-action.ts";
import { useProblemWords } from "../_forms/use-problem-words.ts";
import { exerciseAddress } from "../_labs/addresses.ts";
import { download } from "../_ui/download.ts";
import { Icon } from "../_ui/icon.tsx";
import { Link } from "../_ui/link.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Card, Heading } from "../_ui/page-parts.tsx";
import { Segments } from "../_ui/segments.tsx";
import { CheckReport } from "./check-report.tsx";
import { Conflict } from "./conflict.tsx";
import { titleIn } from "./manifest.ts";
import { DataPane } from "./panes/data.tsx";
import { FilesPane } from "./panes/files.tsx";
import { HintsPane } from "./panes/hints.tsx";
import { ReferencePane } from "./panes/reference.tsx";
import { StarterPane, StatementPane } from "./panes/texts.tsx";
import { PublicationTag } from "./publication-tag.tsx";
import styles from "./studio.module.css";
import { useCheck } from "./use-check.ts";
import { useWorkingCopy } from "./use-working-copy.ts";

const PANE_NAMES = ["statement", "data", "reference", "starter", "hints", "files"] as const;
const PANES = {
  statement: StatementPane,
  data: DataPane,
  reference: ReferencePane,
  starter: StarterPane,
  hints: HintsPane,
  files: FilesPane,
};

interface Props {
  readonly exercise: AuthoredView;
  readonly author: string;
  /** The preview. */
  readonly children: ReactNode;
}

/** Where an exercise is edited, checked and published. */
export function Studio({ exercise, author, children }: Props) {
  const t = useTranslations("authoring");
  const lang = useLocale();
  const router = useRouter();
  const wordsFor = useProblemWords();
  const address = authoredAddress(exercise);
  const { copy, files, revision, conflicts, failure } = useWorkingCopy(exercise, author);
  const { check, waiting, setCheck } = useCheck(address, exercise.check);
  const { busy, problem, send } = useAction();
  const [pane, setPane] = useState<keyof typeof PANES>("statement");
  const Pane = PANES[pane];
  const title = (files && titleIn(files, lang)) || exercise.title[lang];
  const isChecked = check.revision === revision;
  const isPublished = exercise.publishedRevision === revision;
  const mayPublish = isChecked && check.result?.passed && !isPublished;
  const whileUnsaved = failure || conflicts.length > 0 ? "unsaved" : "saving";

  async function startCheck(): Promise<void> {
    const started = (await copy.save({ catchUp: true })) && (await send<CheckView>("POST", `${address}/check`));
    if (started) setCheck(started);
  }

  async function publish(): Promise<void> {
    if (await send("POST", `${address}/publish`, { revision })) router.refresh();
  }

  async function exportZip(): Promise<void> {
    if (await copy.save()) download(`/api/v1${address}/export`);
  }

  return (
    <>
      <Heading
        title={
          <>
            {title} <PublicationTag revision={revision} published={exercise.publishedRevision} />
          </>
        }
        lead={t(exercise.publishedRevision === null ? "beforePublishing" : "afterPublishing", {
          count: exercise.assignments,
        })}
      >
        {exercise.publishedRevision !== null && (
          <Link href={exerciseAddress(exercise)} className="button small">
            <Icon name="play" size={16} /> {t("try")}
          </Link>
        )}
        <button className="button small" disabled={!files} onClick={exportZip}>
          <Icon name="download" size={16} /> {t("export")}
        </button>
        {exercise.assignments === 0 && (
          <ApiForm
            method="DELETE"
            path={address}
            next={`${courseAddress({ id: exercise.courseId })}/exercises`}
            action={t("delete")}
            confirm={t("confirmDelete", { title })}
          />
        )}
      </Heading>

      {(failure !== undefined || problem) && (
        <div role="alert">
          <Notice tone="bad">{failure === undefined ? problem : wordsFor(failure)}</Notice>
        </div>
      )}
      {conflicts.map((conflict) => (
        <Conflict key={conflict.path} {...conflict} onSettle={(keep) => copy.settle(conflict.path, keep)} />
      ))}
      <CheckReport
        check={check}
        isCurrent={isChecked}
        isPublished={isPublished}
        files={files ?? {}}
        change={copy.change}
      >
        <div className={styles.bar}>
          <small>{t(revision ? "saved" : whileUnsaved)}</small>
          <button
            className={mayPublish ? "button" : "button primary"}
            aria-disabled={busy || (waiting && isChecked)}
            disabled={!files}
            onClick={startCheck}
          >
            {t("check.run")}
          </button>
          <button
            className={mayPublish ? "button primary" : "button"}
            disabled={!files || !mayPublish}
            onClick={publish}
          >
            {t("publish")}
          </button>
        </div>
      </CheckReport>

      <div className={styles.sides}>
        <Card>
          <Segments
            large
            label={t("parts")}
            options={PANE_NAMES}
            current={pane}
            nameOf={(name) => t(`${name}.name`)}
            onChoose={setPane}
          />
          <p className="aside">{t.rich(`${pane}.help`, { code: (text) => <code>{text}</code> })}</p>
          {files && <Pane files={files} change={copy.change} />}
        </Card>
        <section className={styles.preview} aria-label={t("preview.title")}>
          <span className="eyebrow">{t("preview.title")}</span>
          {children}
        </section>
      </div>
    </>
  );
}
