"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import type { AssignmentView } from "../../../../../classroom/assignments/views.ts";
import type { CourseView } from "../../../../../classroom/courses/courses.ts";
import { assignmentAddress, courseAddress } from "../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../_forms/api-form.tsx";
import { Field, FieldRow } from "../../../../_forms/field.tsx";
import { Notice } from "../../../../_ui/notice.tsx";
import { Card, Heading } from "../../../../_ui/page-parts.tsx";
import type { Choice } from "./choices.ts";
import { ExercisePicker, type Chosen } from "./exercise-picker.tsx";

const TIMES = ["opensAt", "dueAt", "closesAt"] as const;

interface Props {
  readonly course: CourseView;
  readonly choices: readonly Choice[];
  /** None for a new one. */
  readonly assignment?: AssignmentView;
  /** Its times on the course's clocks. */
  readonly times?: Partial<Record<(typeof TIMES)[number], string>>;
}

export function AssignmentForm({ course, choices, assignment, times }: Props) {
  const t = useTranslations("assignments");
  const [chosen, setChosen] = useState<readonly Chosen[]>(assignment?.exercises ?? []);
  const [exam, setExam] = useState(assignment?.exam ?? false);
  const exposed = choices.filter((choice) => !choice.private && chosen.some(({ id }) => id === choice.id));
  const collection = `${courseAddress(course)}/assignments`;

  return (
    <ApiForm
      method={assignment ? "PUT" : "POST"}
      path={assignment ? assignmentAddress(assignment) : collection}
      values={{ exercises: chosen.map(({ id, points }) => ({ id, points })) }}
      next={`${collection}/{id}`}
      action={t(assignment ? "form.save" : "form.create")}
    >
      <Card>
        <Field label={t("form.title")}>
          <input name="title" defaultValue={assignment?.title} maxLength={200} pattern=".*\S.*" required />
        </Field>
        <ExercisePicker choices={choices} chosen={chosen} onChange={setChosen} />
      </Card>

      <Card>
        <Heading level={3} title={t("form.times")} lead={t("form.zone", { zone: course.timeZone })} />
        <FieldRow>
          {TIMES.map((name) => (
            <Field key={name} label={t(`form.${name}`)} help={t(`form.${name}Help`)}>
              <input name={name} type="datetime-local" defaultValue={times?.[name]} />
            </Field>
          ))}
        </FieldRow>
      </Card>

      <Card>
        <Heading level={3} title={t("form.rules")} />
        <FieldRow>
          <Field label={t("form.latePenalty")}>
            <input
              name="latePenalty"
              type="number"
              min={0}
              max={100}
              step="any"
              defaultValue={assignment?.latePenalty ?? 0}
              required
            />
          </Field>
          <Field label={t("form.penaltyPeriod")}>
            <select name="penaltyPeriod" defaultValue={assignment?.penaltyPeriod}>
              <option value="day">{t("form.day")}</option>
              <option value="once">{t("form.once")}</option>
            </select>
          </Field>
          <Field label={t("form.attemptLimit")} help={t("form.attemptLimitHelp")}>
            <input name="attemptLimit" type="number" min={1} max={1000} defaultValue={assignment?.attemptLimit ?? ""} />
          </Field>
          <Field label={t("counts")}>
            <select name="counted" defaultValue={assignment?.counted}>
              <option value="best">{t("counted.best")}</option>
              <option value="last">{t("counted.last")}</option>
            </select>
          </Field>
        </FieldRow>
        <Field label={t("form.exam")} help={t("form.examHelp")}>
          <input name="exam" type="checkbox" checked={exam} onChange={({ target }) => setExam(target.checked)} />
        </Field>
        <div aria-live="polite">
          {exam && exposed.length > 0 && (
            <Notice>{t("form.exposed", { titles: exposed.map(({ title }) => title).join(", ") })}</Notice>
          )}
        </div>
      </Card>
    </ApiForm>
  );
}
