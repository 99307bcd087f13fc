import { useFormatter, useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import type { Program } from "../../grader/guest/protocol.ts";
import { grammars } from "../_content/grammars.ts";
import { GUEST } from "../_drafts/stored-names.ts";
import { useOwner } from "../_drafts/use-draft.ts";
import { Badge, toneOf } from "../_verdict/banner.tsx";
import { scoreOutOf } from "../_verdict/worth.ts";
import { Comparison } from "./comparison.tsx";
import styles from "./history.module.css";
import { fetchVersions, type Version } from "./versions.ts";

/** In place of a version's position: what the editor holds. */
const EDITOR = -1;

interface Props {
  readonly exerciseId: string;
  /** The assignment that the page is in, and the points that it gives the exercise. */
  readonly assignment?: { readonly id: string; readonly worth: number };
  /** A guest who has not submitted has no session, and so no history to ask for. */
  readonly submitted: boolean;
  readonly current: Program;
  readonly onRestore: (program: Program) => void;
}

/** Every submission, and an account's drafts from earlier sittings. */
export function History({ exerciseId, assignment, submitted, current, onRestore }: Props) {
  const t = useTranslations();
  const format = useFormatter();
  const owner = useOwner();
  const hasNone = owner === GUEST && !submitted;
  const [versions, setVersions] = useState<Version[] | "failed" | undefined>(hasNone ? [] : undefined);
  const [chosen, setChosen] = useState(0);
  const [against, setAgainst] = useState(EDITOR);
  useEffect(() => {
    if (!hasNone) fetchVersions(owner, exerciseId).then(setVersions, () => setVersions("failed"));
  }, [hasNone, owner, exerciseId]);

  if (versions === "failed") return <p role="alert">{t("history.failed")}</p>;
  if (!versions?.length) return <p className="aside">{t(versions ? "history.none" : "history.loading")}</p>;

  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const when = ({ at }: Version) =>
    format.dateTime(new Date(at), { dateStyle: "medium", timeStyle: "short", timeZone });
  const nameOf = ({ submission }: Version) =>
    submission ? t("history.submission", { number: submission.number }) : t("history.draft");

  function scoreOf({ submission }: Version): string | undefined {
    if (!submission?.verdict) return undefined;
    if (submission.verdict.status === "unsupported") return t("verdict.status.unsupported");
    // Its points would look like a part of the grade.
    if (assignment && submission.assignmentId !== assignment.id) return t("history.elsewhere");
    return t("verdict.points", scoreOutOf(assignment?.worth, submission.verdict));
  }

  const { program } = versions[chosen];
  const other = against === EDITOR ? current : versions[against].program;

  return (
    <div className={styles.history}>
      <ol aria-label={t("panels.history")}>
        {versions.map((version, i) => {
          const verdict = version.submission?.verdict;
          return (
            <li key={i}>
              <button aria-current={i === chosen} onClick={() => setChosen(i)}>
                <strong>
                  {verdict && <Badge tone={toneOf(verdict.status)} />}
                  {nameOf(version)}
                </strong>
                <span>{scoreOf(version)}</span>
                <small>
                  {when(version)} {version.program && `· ${grammars[version.program.language].name}`}
                </small>
              </button>
            </li>
          );
        })}
      </ol>
      {program ? (
        <div className={styles.chosen}>
          <div>
            <label>
              {t("history.against")}
              <select value={against} onChange={({ target }) => setAgainst(Number(target.value))}>
                <option value={EDITOR}>{t("history.editor")}</option>
                {versions.map((version, i) => (
                  <option key={i} value={i}>{`${nameOf(version)} (${when(version)})`}</option>
                ))}
              </select>
            </label>
            <button className="button small" onClick={() => onRestore(program)}>
              {t("history.restore")}
            </button>
          </div>
          <Comparison from={other?.source ?? ""} to={program.source} />
        </div>
      ) : (
        <p className="aside">{t("history.noProgram")}</p>
      )}
    </div>
  );
}
