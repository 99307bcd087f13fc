import { useFormatter, useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import type { PastSubmission } from "../../classroom/submissions/history.ts";
import type { Program } from "../../grader/guest/protocol.ts";
import { grammars } from "../_content/grammars.ts";
import { GUEST } from "../_drafts/outbox.ts";
import { fetchDrafts, useOwner } from "../_drafts/use-draft.ts";
import { exerciseRoute, request } from "../_requests/request.ts";
import { Badge, toneOf } from "../_verdict/banner.tsx";
import { Comparison } from "./comparison.tsx";
import styles from "./history.module.css";

interface Version {
  readonly at: string;
  /** Absent for a submitted file that holds no program. */
  readonly program?: Program;
  /** Absent for a draft. Submissions count from 1. */
  readonly submission?: Pick<PastSubmission, "verdict"> & { readonly number: number };
}

interface Props {
  readonly exerciseId: string;
  readonly submitted: boolean;
  readonly current: Program;
  readonly onRestore: (program: Program) => void;
}

async function fetchVersions(owner: string, exerciseId: string): Promise<Version[]> {
  const [{ submissions }, drafts, { readProgram }] = await Promise.all([
    request<{ submissions: PastSubmission[] }>(exerciseRoute(exerciseId, "submissions")),
    owner === GUEST ? [] : fetchDrafts(owner, exerciseId),
    import("../../grader/hand-in/read-program.ts"),
  ]);
  const sent = submissions.map(({ createdAt, verdict, ...file }, i): Version => {
    const read = readProgram(file);
    const program = "code" in read ? undefined : { language: read.language, source: read.source };
    return { at: createdAt, program, submission: { verdict, number: submissions.length - i } };
  });
  const unsent = drafts
    .filter(({ source }, i) => drafts.findIndex((draft) => draft.source === source) === i)
    .filter(({ source }) => !submissions.some((submission) => submission.source === source))
    .map(({ savedAt, ...program }): Version => ({ at: savedAt, program }));
  return [...sent, ...unsent].sort((a, b) => b.at.localeCompare(a.at));
}

/** Every submission, and an account's drafts from earlier sittings. */
export function History({ exerciseId, submitted, current, onRestore }: Props) {
  const t = useTranslations();
  const format = useFormatter();
  const owner = useOwner();
  const hasNone = owner === GUEST && !submitted;
  const [versions, setVersions] = useState<Version[] | "failed" | undefined>(hasNone ? [] : undefined);
  const [chosen, setChosen] = useState(0);
  const [against, setAgainst] = useState(-1);
  useEffect(() => {
    if (!hasNone) fetchVersions(owner, exerciseId).then(setVersions, () => setVersions("failed"));
  }, [hasNone, owner, exerciseId]);

  if (versions === "failed") return <p role="alert">{t("history.failed")}</p>;
  if (!versions?.length) return <p className={styles.note}>{t(versions ? "history.none" : "history.loading")}</p>;

  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const when = ({ at }: Version) =>
    format.dateTime(new Date(at), { dateStyle: "medium", timeStyle: "short", timeZone });
  const nameOf = ({ submission }: Version) =>
    submission ? t("history.submission", { number: submission.number }) : t("history.draft");
  const { program } = versions[chosen];
  const other = against < 0 ? current : versions[against].program;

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
                {verdict && (
                  <span>
                    {verdict.status === "unsupported"
                      ? t("verdict.status.unsupported")
                      : t("verdict.points", { score: verdict.score, maxScore: verdict.maxScore })}
                  </span>
                )}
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
                <option value={-1}>{t("history.editor")}</option>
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
        <p className={styles.note}>{t("history.noProgram")}</p>
      )}
    </div>
  );
}
