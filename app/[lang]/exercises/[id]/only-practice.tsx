import { useTranslations } from "next-intl";
import type { Enrolled } from "../../../../classroom/assignments/enrolled.ts";
import { assignedAddress } from "../../../_courses/addresses.ts";
import { Link } from "../../../_ui/link.tsx";
import { Notice } from "../../../_ui/notice.tsx";

/** A student who came through the labs might otherwise think that they have handed the exercise in. */
export function OnlyPractice({ assignments, exerciseId }: { assignments: readonly Enrolled[]; exerciseId: string }) {
  const t = useTranslations("assignments");
  return assignments.map(({ assignment }) => (
    <Notice key={assignment.id}>
      {t.rich("onlyPractice", {
        title: assignment.title,
        link: (text) => <Link href={assignedAddress(assignment, exerciseId)}>{text}</Link>,
      })}
    </Notice>
  ));
}
