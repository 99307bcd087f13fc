import { useTranslations } from "next-intl";
import type { WorkAddress } from "../../../../../../../../classroom/gradebook/work.ts";
import type { Grade } from "../../../../../../../../classroom/grades/derive.ts";
import { ApiForm } from "../../../../../../../_forms/api-form.tsx";
import { Field } from "../../../../../../../_forms/field.tsx";
import { Heading } from "../../../../../../../_ui/page-parts.tsx";

export function OverrideForm({ address, grade, worth }: { address: WorkAddress; grade: Grade; worth: number }) {
  const t = useTranslations("work.override");
  const { course, assignment, member, exercise } = address;
  const path = `/courses/${course}/assignments/${assignment}/students/${member}/exercises/${exercise}/override`;
  const { override, counted } = grade;
  return (
    <>
      <Heading
        level={3}
        title={t("title")}
        lead={override && counted ? t("inPlaceOf", { points: counted.points }) : t("lead")}
      />
      <ApiForm method="PUT" path={path} action={t("save")}>
        <Field label={t("points")}>
          <input name="points" type="number" min={0} max={worth} step="any" defaultValue={override?.points} required />
        </Field>
        <Field label={t("comment")} help={t("commentHelp")}>
          <textarea name="comment" rows={3} maxLength={1000} defaultValue={override?.comment} required />
        </Field>
      </ApiForm>
      {override && <ApiForm method="DELETE" path={path} action={t("remove")} />}
    </>
  );
}
