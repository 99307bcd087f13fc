import { getTranslations } from "next-intl/server";
import { copiableFor } from "../../../../../classroom/authoring/create.ts";
import { listAuthored } from "../../../../../classroom/authoring/views.ts";
import { PublicationTag } from "../../../../_authoring/publication-tag.tsx";
import { authoredAddress, courseAddress } from "../../../../_courses/addresses.ts";
import { Link } from "../../../../_ui/link.tsx";
import { Card, Empty, Heading } from "../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../_visit/visit.ts";
import styles from "../../courses.module.css";
import { NewExercise } from "./new-exercise.tsx";

export default async function ExercisesPage({ params }: { params: Promise<{ course: string }> }) {
  const { classroom, actor, course, lang } = await courseVisit(params, "instructor");
  const t = await getTranslations("authoring");
  const exercises = await listAuthored(classroom, actor, course.id);
  const copiable = [
    ...(await copiableFor(classroom, actor)),
    ...classroom.curriculum.labs.map(({ title, exercises }) => ({ name: title[lang], exercises })),
  ].map(({ name, exercises }) => ({ name, exercises: exercises.map(({ id, title }) => ({ id, title: title[lang] })) }));
  return (
    <>
      <Heading title={t("title")} lead={t("lead")} />
      {exercises.length === 0 ? (
        <Empty>{t("none")}</Empty>
      ) : (
        <ul className={styles.list}>
          {exercises.map((exercise) => (
            <li key={exercise.id}>
              <Link href={authoredAddress(exercise)}>
                <strong>{exercise.title[lang]}</strong>
                <PublicationTag revision={exercise.revision} published={exercise.publishedRevision} />
                <small>{t("uses", { count: exercise.assignments })}</small>
              </Link>
            </li>
          ))}
        </ul>
      )}
      <Card>
        <Heading title={t("new.title")} />
        <NewExercise path={`${courseAddress(course)}/exercises`} copiable={copiable} />
      </Card>
    </>
  );
}
