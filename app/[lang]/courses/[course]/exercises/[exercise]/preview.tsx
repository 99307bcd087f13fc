import { getTranslations } from "next-intl/server";
import type { ExerciseAddress } from "../../../../../../classroom/authoring/authored.ts";
import { previewAuthored } from "../../../../../../classroom/authoring/edit.ts";
import { messageOf, Refusal } from "../../../../../../classroom/errors.ts";
import { logProblem } from "../../../../../../classroom/log.ts";
import styles from "../../../../../_authoring/studio.module.css";
import { Markdown } from "../../../../../_content/markdown.tsx";
import { Hints } from "../../../../../_statement/hints.tsx";
import { Sample } from "../../../../../_statement/sample.tsx";
import { Notice } from "../../../../../_ui/notice.tsx";
import { signedInVisit } from "../../../../../_visit/visit.ts";

/** The working copy, drawn with the parts of a student's page. */
export async function Preview({ address }: { address: ExerciseAddress }) {
  const { classroom, actor, lang } = await signedInVisit();
  const t = await getTranslations("authoring.preview");
  // The editor around it must stay, whatever happens here.
  const reply = await previewAuthored(classroom, actor, address).catch((error) => {
    if (!(error instanceof Refusal)) logProblem("A preview failed", { cause: messageOf(error) });
  });
  if (!reply) return <Notice>{t("unavailable")}</Notice>;
  if ("unfit" in reply) {
    return (
      <Notice tone="bad">
        {t("broken")}
        <pre className={styles.problem} lang="en">
          {reply.unfit.message}
        </pre>
      </Notice>
    );
  }
  const { title, statement, sample, hints } = reply.output;
  return (
    <>
      <h2 className={styles.title}>{title[lang]}</h2>
      <Markdown text={statement[lang]} />
      <Sample tables={sample} />
      <Hints
        hints={hints.map((hint, i) => (
          <Markdown key={i} text={hint[lang]} />
        ))}
      />
    </>
  );
}
