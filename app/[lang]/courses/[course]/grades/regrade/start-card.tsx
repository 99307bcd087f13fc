import { useLocale, useTranslations } from "next-intl";
import type { AssignmentAddress } from "../../../../../../classroom/assignments/enrolled.ts";
import type { RegradeView } from "../../../../../../classroom/regrades/preview.ts";
import { Table } from "../../../../../_content/table.tsx";
import { ApiForm } from "../../../../../_forms/api-form.tsx";
import { Field, FieldRow } from "../../../../../_forms/field.tsx";
import { regradeRoute } from "../../../../../_grades/addresses.ts";
import { Notice } from "../../../../../_ui/notice.tsx";
import { Card } from "../../../../../_ui/page-parts.tsx";

export function StartCard({ address, exercises }: { address: AssignmentAddress; exercises: RegradeView["exercises"] }) {
  const t = useTranslations("regrade");
  const lang = useLocale();
  const waiting = exercises.filter(({ outdated, ungraded }) => outdated + ungraded > 0);
  return (
    <Card>
      {waiting.length === 0 ? (
        <Notice tone="good">{t("upToDate")}</Notice>
      ) : (
        <Table label={t("candidates")}>
          <thead>
            <tr>
              <th>{t("exercise")}</th>
              <th>{t("outdated")}</th>
              <th>{t("ungraded")}</th>
            </tr>
          </thead>
          <tbody>
            {waiting.map(({ id, title, outdated, ungraded }) => (
              <tr key={id}>
                <td>{title?.[lang] ?? id}</td>
                <td>{outdated}</td>
                <td>{ungraded}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <ApiForm method="POST" path={regradeRoute(address)} action={t("start")}>
        {exercises.length > 1 && (
          <FieldRow>
            <Field label={t("exercise")}>
              <select name="exercise">
                <option value="">{t("allExercises")}</option>
                {exercises.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title?.[lang] ?? id}
                  </option>
                ))}
              </select>
            </Field>
          </FieldRow>
        )}
        <Field label={t("everything")} help={t("everythingHelp")}>
          <input name="everything" type="checkbox" />
        </Field>
      </ApiForm>
    </Card>
  );
}
