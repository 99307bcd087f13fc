import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import { exerciseAddress, hasAddress } from "../../../_labs/addresses.ts";
import { ExerciseList, LabProgress } from "../../../_labs/exercise-list.tsx";
import { Trail } from "../../../_labs/trail.tsx";
import { RuntimeSign } from "../../../_run/run-controls.tsx";
import { Icon } from "../../../_ui/icon.tsx";
import { Link } from "../../../_ui/link.tsx";
import { currentVisit } from "../../../_visit/visit.ts";
import styles from "./lab.module.css";
import { Lesson } from "./lesson.tsx";

interface Props {
  readonly params: Promise<{ lab: string }>;
}

async function visitLab({ params }: Props) {
  const visit = await currentVisit();
  return { ...visit, lab: visit.classroom.curriculum.labs.find(hasAddress((await params).lab)) ?? notFound() };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { lab, lang } = await visitLab(props);
  return { title: lab.title[lang], description: lab.summary[lang] };
}

export default async function LabPage(props: Props) {
  const { classroom, lab, progress, lang } = await visitLab(props);
  const t = await getTranslations("curriculum");
  const { parts } = await classroom.practice.lesson(lab, lang);
  const next = lab.exercises.find(({ id }) => progress.get(id) !== "solved");
  return (
    <main id="main" className={styles.page}>
      <div className={styles.heading}>
        <Trail
          above={[{ href: "/", title: t("labs") }]}
          here={t("lab", { number: classroom.curriculum.labs.indexOf(lab) + 1 })}
        />
        <h1>{lab.title[lang]}</h1>
        <p>{lab.summary[lang]}</p>
        {parts.some(({ kind }) => kind === "example") && <RuntimeSign />}
      </div>
      <nav className={styles.exercises} aria-labelledby="exercises">
        <h2 id="exercises">{t("exercises")}</h2>
        <LabProgress lab={lab} progress={progress} />
        <ExerciseList lab={lab} progress={progress} />
      </nav>
      <article className={styles.lesson}>
        <Lesson lab={lab.id} parts={parts} />
        {next && (
          <Link href={exerciseAddress(next)} className="button primary">
            {t("practise", { title: next.title[lang] })} <Icon name="next" />
          </Link>
        )}
      </article>
    </main>
  );
}
