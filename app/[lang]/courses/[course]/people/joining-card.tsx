import { useTranslations } from "next-intl";
import type { CourseView } from "../../../../../classroom/courses/courses.ts";
import { courseAddress } from "../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../_forms/api-form.tsx";
import { CopyField } from "../../../../_forms/copy-field.tsx";
import { Card, Heading } from "../../../../_ui/page-parts.tsx";
import styles from "./people.module.css";

/** Easier to read aloud and to copy from a board. */
const inHalves = (code: string) => `${code.slice(0, code.length / 2)}-${code.slice(code.length / 2)}`;

export function JoiningCard({ course }: { course: CourseView }) {
  const t = useTranslations("people.joining");
  const { joinCode } = course;
  const change = { method: "PATCH", path: courseAddress(course), confirm: joinCode ? t("sure") : undefined } as const;
  return (
    <Card>
      <Heading title={t("title")} lead={t(joinCode ? "lead" : "closed")} />
      {joinCode && (
        <>
          <p className={styles.code}>{inHalves(joinCode)}</p>
          <CopyField label={t("link")} text={`/join/${joinCode}`} />
        </>
      )}
      {course.role === "instructor" && (
        <div className={styles.buttons}>
          <ApiForm {...change} values={{ joining: "new-code" }} action={t(joinCode ? "newCode" : "open")} />
          {joinCode && <ApiForm {...change} values={{ joining: "closed" }} action={t("close")} />}
        </div>
      )}
    </Card>
  );
}
