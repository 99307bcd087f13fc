import { useTranslations } from "next-intl";
import type { Person } from "../../../../../classroom/courses/people.ts";
import { Tag } from "../../../../_ui/tag.tsx";

const TONES = { joined: "good", invited: "plain", unlisted: "notice", removed: "plain", deleted: "plain" } as const;

export function StandingTag({
  person: { standing, role, onRoster },
  hasRoster,
}: {
  person: Person;
  hasRoster: boolean;
}) {
  const t = useTranslations();
  if (standing === "joined" && role !== "student") return <Tag>{t(`courses.role.${role}`)}</Tag>;
  const shown = standing === "joined" && hasRoster && !onRoster ? "unlisted" : standing;
  return <Tag tone={TONES[shown]}>{t(`people.standing.${shown}`)}</Tag>;
}
