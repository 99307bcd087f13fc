import { getTranslations } from "next-intl/server";
import { extensionsOf } from "../../../../../../classroom/assignments/extensions.ts";
import type { AssignmentView } from "../../../../../../classroom/assignments/views.ts";
import { studentsOf } from "../../../../../../classroom/courses/members.ts";
import { Table } from "../../../../../_content/table.tsx";
import { assignmentAddress } from "../../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../../_forms/api-form.tsx";
import { Field, FieldRow } from "../../../../../_forms/field.tsx";
import { Moment } from "../../../../../_ui/moment.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { signedInVisit } from "../../../../../_visit/visit.ts";

export async function Extensions({ assignment, zone }: { assignment: AssignmentView; zone: string }) {
  const { classroom, actor } = await signedInVisit();
  const t = await getTranslations("extensions");
  const extensions = await extensionsOf(classroom, actor, { course: assignment.courseId, assignment: assignment.id });
  const students = await studentsOf(classroom, actor, assignment.courseId);
  const path = `${assignmentAddress(assignment)}/extensions`;
  const hasDeadline = (assignment.dueAt ?? assignment.closesAt) !== null;
  const hasLimit = assignment.attemptLimit !== null;
  const possible = students.length > 0 && (hasDeadline || hasLimit);
  if (!possible && extensions.length === 0) return null;
  return (
    <Card>
      <Heading title={t("title")} lead={t("lead")} />
      {extensions.length > 0 && (
        <Table label={t("title")}>
          <thead>
            <tr>
              <th>{t("student")}</th>
              <th>{t("dueAt")}</th>
              <th>{t("extraAttempts")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {extensions.map(({ member, dueAt, extraAttempts }) => (
              <tr key={member.id}>
                <td>{member.name}</td>
                <td>{dueAt ? <Moment at={dueAt} zone={zone} /> : "–"}</td>
                <td>{extraAttempts}</td>
                <td>
                  <ApiForm
                    method="DELETE"
                    path={`${path}/${member.id}`}
                    action={t("remove")}
                    label={`${t("remove")}: ${member.name}`}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {possible && (
        <ApiForm method="PUT" path={`${path}/{member}`} action={t("grant")}>
          <FieldRow>
            <Field label={t("student")}>
              <select name="member" required>
                <option value="">{t("choose")}</option>
                {students.map(({ id, name, email }) => (
                  <option key={id} value={id}>
                    {email ? `${name} (${email})` : name}
                  </option>
                ))}
              </select>
            </Field>
            {hasDeadline && (
              <Field label={t("dueAt")} help={t("zone", { zone })}>
                <input name="dueAt" type="datetime-local" required={!hasLimit} />
              </Field>
            )}
            {hasLimit && (
              <Field label={t("extraAttempts")}>
                <input name="extraAttempts" type="number" min={0} max={1000} defaultValue={0} required />
              </Field>
            )}
          </FieldRow>
        </ApiForm>
      )}
    </Card>
  );
}
