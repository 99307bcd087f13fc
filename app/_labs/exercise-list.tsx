import { useLocale, useTranslations } from "next-intl";
import type { Lab } from "../../grader/exercises/exercise.ts";
import { Icon } from "../_ui/icon.tsx";
import { Link } from "../_ui/link.tsx";
import type { ProgressByExercise } from "../_visit/visit.ts";
import { exerciseAddress } from "./addresses.ts";
import styles from "./labs.module.css";

interface Props {
  readonly lab: Pick<Lab, "exercises">;
  readonly progress: ProgressByExercise;
}

export function ExerciseList({ lab, progress }: Props) {
  const t = useTranslations("progress");
  const lang = useLocale();
  return (
    <ol className={styles.exercises}>
      {lab.exercises.map((exercise, i) => {
        const state = progress.get(exercise.id);
        return (
          <li key={exercise.id} data-progress={state}>
            <Link href={exerciseAddress(exercise)}>
              <span className={styles.mark} aria-hidden>
                {state === "solved" ? <Icon name="check" size={14} /> : i + 1}
              </span>
              {exercise.title[lang]} {state && <small>{t(state)}</small>}
            </Link>
          </li>
        );
      })}
    </ol>
  );
}

export function LabProgress({ lab, progress }: Props) {
  const t = useTranslations("progress");
  const total = lab.exercises.length;
  const solved = lab.exercises.filter(({ id }) => progress.get(id) === "solved").length;
  return (
    <label className={styles.progress}>
      <progress value={solved} max={total} />
      {t("count", { solved, total })}
    </label>
  );
}
