import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { coursesOf, mayCreateCourses } from "../../../classroom/courses/courses.ts";
import { courseAddress } from "../../_courses/addresses.ts";
import { ApiForm } from "../../_forms/api-form.tsx";
import { Field } from "../../_forms/field.tsx";
import { Link } from "../../_ui/link.tsx";
import { Card, Cards, Empty, Heading, Page } from "../../_ui/page-parts.tsx";
import { Tag } from "../../_ui/tag.tsx";
import { currentVisit } from "../../_visit/visit.ts";
import { CourseFields } from "./course-fields.tsx";
import styles from "./courses.module.css";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("courses"))("title") };
}

export default async function CoursesPage() {
  const { classroom, visitor } = await currentVisit();
  const t = await getTranslations();
  if (!visitor?.account) {
    return (
      <Page narrow>
        <Heading level={1} title={t("courses.title")} lead={t("courses.needAccount")} />
        <Link href="/account?from=%2Fcourses" className="button primary">
          {t("account.signIn")}
        </Link>
      </Page>
    );
  }

  const courses = await coursesOf(classroom, visitor);
  return (
    <Page>
      <Heading level={1} title={t("courses.title")} />
      {courses.length === 0 ? (
        <Empty>{t("courses.none")}</Empty>
      ) : (
        <ul className={styles.list}>
          {courses.map((course) => (
            <li key={course.id}>
              <Link href={courseAddress(course)}>
                <strong>{course.name}</strong> <Tag>{t(`courses.role.${course.role}`)}</Tag>
              </Link>
            </li>
          ))}
        </ul>
      )}
      <Cards>
        <Card>
          <Heading title={t("courses.join.title")} />
          <ApiForm method="POST" path="/join" next="/courses/{id}" action={t("courses.join.action")}>
            <Field label={t("courses.join.code")} help={t("courses.join.help")}>
              <input
                name="code"
                autoComplete="off"
                autoCapitalize="characters"
                spellCheck={false}
                maxLength={40}
                required
              />
            </Field>
          </ApiForm>
        </Card>
        {(await mayCreateCourses(classroom, visitor)) && (
          <Card>
            <Heading title={t("courses.new")} />
            <ApiForm method="POST" path="/courses" next="/courses/{id}" action={t("courses.create")}>
              <CourseFields />
            </ApiForm>
          </Card>
        )}
      </Cards>
    </Page>
  );
}
