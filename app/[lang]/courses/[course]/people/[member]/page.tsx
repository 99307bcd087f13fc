import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import { peopleOf } from "../../../../../../classroom/courses/people.ts";
import { Facts } from "../../../../../_ui/facts.tsx";
import { Card, Cards, Heading } from "../../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { StandingTag } from "../standing-tag.tsx";
import { MembershipCard } from "./membership-card.tsx";
import { ResetCard } from "./reset-card.tsx";
import { SeatCard } from "./seat-card.tsx";

const DETAILS = ["email", "accountEmail", "section", "idNumber", "login", "canvasId"] as const;

export default async function MemberPage({ params }: { params: Promise<{ course: string; member: string }> }) {
  const { classroom, actor, course } = await courseVisit(params, "assistant");
  const { member } = await params;
  const people = await peopleOf(classroom, actor, course.id);
  const person = people.find(({ id }) => id === member) ?? notFound();
  const t = await getTranslations("people.fields");
  const details = DETAILS.filter(
    (field) => person[field] && (field !== "accountEmail" || person[field] !== person.email),
  );
  return (
    <>
      <Card>
        <Heading title={person.name}>
          <StandingTag person={person} hasRoster={people.some(({ onRoster }) => onRoster)} />
        </Heading>
        <Facts facts={details.map((field) => [t(field), person[field]])} />
      </Card>
      {course.role === "instructor" && (
        <Cards>
          <MembershipCard person={person} isReader={person.userId === actor.id} />
          <SeatCard person={person} people={people} />
          {person.standing === "joined" && person.role !== "instructor" && <ResetCard person={person} />}
        </Cards>
      )}
    </>
  );
}
