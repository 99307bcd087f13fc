import { useTranslations } from "next-intl";
import { Field } from "../../../../_forms/field.tsx";
import { Icon } from "../../../../_ui/icon.tsx";
import { Tag } from "../../../../_ui/tag.tsx";
import type { Choice } from "./choices.ts";
import styles from "./exercise-picker.module.css";

export interface Chosen {
  readonly id: string;
  readonly points: number;
}

interface Props {
  readonly choices: readonly Choice[];
  readonly chosen: readonly Chosen[];
  readonly onChange: (chosen: readonly Chosen[]) => void;
}

const USUAL_POINTS = 10;

export function ExercisePicker({ choices, chosen, onChange }: Props) {
  const t = useTranslations("assignments");
  const groups = Map.groupBy(choices, ({ lab }) => lab ?? t("form.ownExercises"));
  const toggle = (id: string, on: boolean) =>
    onChange(on ? [...chosen, { id, points: USUAL_POINTS }] : chosen.filter((each) => each.id !== id));

  return (
    <div className={styles.picker}>
      <div className={styles.choices}>
        {[...groups].map(([name, group]) => (
          <fieldset key={name}>
            <legend className="eyebrow">{name}</legend>
            {group.map(({ id, title }) => (
              <Field key={id} label={title}>
                <input
                  type="checkbox"
                  checked={chosen.some((each) => each.id === id)}
                  required={chosen.length === 0 && id === choices[0].id}
                  onChange={({ target }) => toggle(id, target.checked)}
                />
              </Field>
            ))}
          </fieldset>
        ))}
      </div>
      <div className={styles.chosen}>
        <h3>{t("form.chosen")}</h3>
        {chosen.length === 0 && <p>{t("form.noneChosen")}</p>}
        <ol>
          {chosen.map((each, i) => {
            const choice = choices.find(({ id }) => id === each.id);
            const title = choice?.title ?? each.id;
            return (
              <li key={each.id}>
                <span>
                  {title} {choice?.private && <Tag>{t("private")}</Tag>}
                </span>
                <input
                  type="number"
                  aria-label={`${t("points")}: ${title}`}
                  defaultValue={each.points}
                  min={0}
                  max={10_000}
                  step="any"
                  required
                  onChange={({ target }) => onChange(chosen.with(i, { ...each, points: target.valueAsNumber }))}
                />
                <button
                  type="button"
                  className="button quiet small"
                  aria-label={`${t("form.earlier")}: ${title}`}
                  disabled={i === 0}
                  onClick={() => onChange(chosen.toSpliced(i - 1, 2, each, chosen[i - 1]))}
                >
                  <Icon name="up" />
                </button>
                <button
                  type="button"
                  className="button quiet small"
                  aria-label={`${t("form.remove")}: ${title}`}
                  onClick={() => toggle(each.id, false)}
                >
                  <Icon name="cross" />
                </button>
              </li>
            );
          })}
        </ol>
      </div>
    </div>
  );
}
