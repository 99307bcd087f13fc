import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { courseWithCode } from "../../../../classroom/courses/joining.ts";
import { findMember } from "../../../../classroom/courses/members.ts";
import { DeadLink } from "../../../_account/dead-link.tsx";
import { SignIn } from "../../../_account/sign-in.tsx";
import { courseAddress } from "../../../_courses/addresses.ts";
import { ApiForm } from "../../../_forms/api-form.tsx";
import { Card, Heading, Page } from "../../../_ui/page-parts.tsx";
import { currentVisit } from "../../../_visit/visit.ts";

/** Opening the link joins nothing: joining shows one's name and address to the course's staff. */
export default async function JoinPage({ params }: { params: Promise<{ code: string }> }) {
  const { classroom, visitor, lang } = await currentVisit();
  const course = await courseWithCode(classroom, (await params).code);
  if (!course) return <DeadLink kind="code" />;
  if (visitor && (await findMember(classroom, visitor, course.id))) redirect(`/${lang}${courseAddress(course)}`);
  const t = await getTranslations("entry.join");
  return (
    <Page narrow>
      <Heading level={1} title={course.name} lead={t(visitor?.account ? "lead" : "signInFirst")} />
      {visitor?.account ? (
        <Card>
          <ApiForm
            method="POST"
            path="/join"
            values={{ code: course.joinCode }}
            next="/courses/{id}"
            action={t("action")}
          >
            <p>{t("as", { name: visitor.account.name })}</p>
          </ApiForm>
        </Card>
      ) : (
        <SignIn next={`/join/${course.joinCode}`} provider={classroom.entrance.providerName} />
      )}
    </Page>
  );
}
