import { useLocale, useTranslations } from "next-intl";
import type { CourseView } from "../../../../../classroom/courses/courses.ts";
import type { Person } from "../../../../../classroom/courses/people.ts";
import { courseAddress } from "../../../../_courses/addresses.ts";
import { Icon } from "../../../../_ui/icon.tsx";
import { Link } from "../../../../_ui/link.tsx";
import { Notice } from "../../../../_ui/notice.tsx";
import { Card, Heading } from "../../../../_ui/page-parts.tsx";
import styles from "./people.module.css";

export function RosterCard({ course, people }: { course: CourseView; people: readonly Person[] }) {
  const t = useTranslations("roster");
  // Where the decimal mark is a comma, Excel splits a CSV at semicolons.
  const query = new URLSearchParams({ separator: useLocale() === "en" ? "," : ";" });
  const count = people.filter(({ standing }) => standing === "invited").length;
  return (
    <Card>
      <Heading title={t("title")} lead={t("lead")} />
      {count > 0 && <Notice>{t("waiting", { count })}</Notice>}
      <div className={styles.buttons}>
        <Link href={`${courseAddress(course)}/people/roster`} className="button">
          <Icon name="upload" /> {t("import")}
        </Link>
        {count > 0 && (
          <a href={`/api/v1${courseAddress(course)}/invitations.csv?${query}`} className="button primary" download>
            <Icon name="download" /> {t("invitations")}
          </a>
        )}
      </div>
    </Card>
  );
}
