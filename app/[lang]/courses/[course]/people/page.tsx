import { getTranslations } from "next-intl/server";
import { peopleOf } from "../../../../../classroom/courses/people.ts";
import { Table } from "../../../../_content/table.tsx";
import { courseAddress } from "../../../../_courses/addresses.ts";
import { Link } from "../../../../_ui/link.tsx";
import { Cards, Heading } from "../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../_visit/visit.ts";
import { JoiningCard } from "./joining-card.tsx";
import { MatchesCard } from "./matches-card.tsx";
import styles from "./people.module.css";
import { RosterCard } from "./roster-card.tsx";
import { StandingTag } from "./standing-tag.tsx";

export default async function PeoplePage({ params }: { params: Promise<{ course: string }> }) {
  const { classroom, actor, course } = await courseVisit(params, "assistant");
  const t = await getTranslations();
  const people = await peopleOf(classroom, actor, course.id);
  const isInstructor = course.role === "instructor";
  const hasRoster = people.some(({ onRoster }) => onRoster);
  const hasSections = people.some(({ section }) => section);
  const present = people.filter(({ standing }) => standing !== "removed");
  const groups = [
    ["students", present.filter(({ role }) => role === "student")],
    ["staff", present.filter(({ role }) => role !== "student")],
    ["removed", people.filter(({ standing }) => standing === "removed")],
  ] as const;
  return (
    <>
      <Cards>
        <JoiningCard course={course} />
        {isInstructor && <RosterCard course={course} people={people} />}
      </Cards>
      {isInstructor && <MatchesCard people={people} />}
      {groups.map(([group, members]) => {
        const title = t(`people.groups.${group}`, { count: members.length });
        return (
          members.length > 0 && (
            <section key={group} className={styles.group}>
              <Heading title={title} />
              <Table label={title} className={styles.people}>
                <thead>
                  <tr>
                    <th>{t("people.fields.name")}</th>
                    <th>{t("people.fields.email")}</th>
                    {hasSections && <th>{t("people.fields.section")}</th>}
                    <th>{t("people.status")}</th>
                  </tr>
                </thead>
                <tbody>
                  {members.map((person) => (
                    <tr key={person.id}>
                      <td>
                        <Link href={`${courseAddress(course)}/people/${person.id}`}>{person.name}</Link>
                      </td>
                      <td>{person.email ?? person.login}</td>
                      {hasSections && <td>{person.section}</td>}
                      <td>
                        <StandingTag person={person} hasRoster={hasRoster} />
                      </td>
                    </tr>
                  ))}
                </tbody>
              </Table>
            </section>
          )
        );
      })}
    </>
  );
}
