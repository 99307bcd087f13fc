import { getTranslations } from "next-intl/server";
import { assignmentsOf } from "../../../../../../classroom/assignments/enrolled.ts";
import { readRegrade } from "../../../../../../classroom/regrades/preview.ts";
import { gradesAddress, regradeAddress } from "../../../../../_grades/addresses.ts";
import { AssignmentLinks } from "../../../../../_grades/assignment-links.tsx";
import { BackLink } from "../../../../../_ui/back-link.tsx";
import { Empty, Heading } from "../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../_visit/or-not-found.ts";
import { assignmentAskedFor, type SearchParams } from "../../../../../_visit/query.ts";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { PreviewCard } from "./preview-card.tsx";
import { StartCard } from "./start-card.tsx";

interface Props {
  readonly params: Promise<{ course: string }>;
  readonly searchParams: SearchParams;
}

export default async function RegradePage({ params, searchParams }: Props) {
  const { classroom, actor, member, course } = await courseVisit(params, "instructor");
  const t = await getTranslations();
  const assignments = (await assignmentsOf(classroom, member)).map(({ assignment }) => assignment);
  const assignment = (await assignmentAskedFor(searchParams)) ?? assignments.at(0)?.id;
  if (assignment === undefined) return <Empty>{t("gradebook.noAssignments")}</Empty>;
  const address = { course: course.id, assignment };
  const { exercises, preview } = await orNotFound(readRegrade(classroom, actor, address));
  return (
    <>
      <Heading title={t("regrade.title")} lead={t("regrade.lead")}>
        <BackLink href={gradesAddress(course.id, assignment)}>{t("gradebook.title")}</BackLink>
      </Heading>
      <AssignmentLinks
        assignments={assignments}
        current={assignment}
        addressOf={(id) => regradeAddress(course.id, id)}
      />
      {preview && <PreviewCard key={preview.id} address={address} exercises={exercises} preview={preview} />}
      {(!preview || preview.state === "outdated") && (
        <StartCard key={assignment} address={address} exercises={exercises} />
      )}
    </>
  );
}
