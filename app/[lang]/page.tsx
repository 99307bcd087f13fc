import { getTranslations } from "next-intl/server";
import { exerciseAddress, labAddress } from "../_labs/addresses.ts";
import { ExerciseList, LabProgress } from "../_labs/exercise-list.tsx";
import { Icon } from "../_ui/icon.tsx";
import { Link } from "../_ui/link.tsx";
import { currentVisit } from "../_visit/visit.ts";
import styles from "./home.module.css";
import { Illustration } from "./illustration.tsx";

const FEATURES = [
  ["run", "play"],
  ["flow", "flow"],
  ["verdict", "check"],
] as const;

export default async function Home() {
  const { classroom, progress, lang } = await currentVisit();
  const t = await getTranslations();
  const { labs, exercises } = classroom.curriculum;
  const next =
    exercises.find(({ id }) => progress.get(id) === "tried") ?? exercises.find(({ id }) => !progress.has(id));
  return (
    <main id="main" className={styles.page}>
      <div className={styles.hero}>
        <div>
          <h1>{t("home.title")}</h1>
          <p>{t("home.lead", { guests: String(classroom.entrance.guests) })}</p>
          {next ? (
            <Link href={exerciseAddress(next)} className="button primary">
              {progress.size === 0 ? t("home.start") : t("home.continue", { title: next.title[lang] })}
              <Icon name="next" />
            </Link>
          ) : (
            <strong>{t("home.finished")}</strong>
          )}
        </div>
        <Illustration />
      </div>

      <ul className={styles.features}>
        {FEATURES.map(([name, icon]) => (
          <li key={name}>
            <strong>
              <Icon name={icon} /> {t(`home.features.${name}.title`)}
            </strong>
            {t(`home.features.${name}.text`)}
          </li>
        ))}
      </ul>

      <div className={styles.labs}>
        <h2>{t("curriculum.labs")}</h2>
        <LabProgress lab={{ exercises }} progress={progress} />
      </div>
      {labs.map((lab, i) => (
        <section key={lab.id} className={styles.lab}>
          <div>
            <span className="eyebrow">{t("curriculum.lab", { number: i + 1 })}</span>
            <h3>
              <Link href={labAddress(lab)}>
                {lab.title[lang]} <Icon name="next" />
              </Link>
            </h3>
            <p>{lab.summary[lang]}</p>
            <LabProgress lab={lab} progress={progress} />
          </div>
          <ExerciseList lab={lab} progress={progress} />
        </section>
      ))}
    </main>
  );
}
