import { getTranslations } from "next-intl/server";
import { Suspense } from "react";
import { readAuthored } from "../../../../../../classroom/authoring/views.ts";
import { Studio } from "../../../../../_authoring/studio.tsx";
import { orNotFound } from "../../../../../_visit/or-not-found.ts";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { Preview } from "./preview.tsx";

export default async function AuthoringPage({ params }: { params: Promise<{ course: string; exercise: string }> }) {
  const { classroom, actor } = await courseVisit(params, "instructor");
  const exercise = await orNotFound(readAuthored(classroom, actor, await params));
  const t = await getTranslations("authoring.preview");
  return (
    <Studio key={exercise.id} exercise={exercise} author={actor.id}>
      <Suspense fallback={<p>{t("loading")}</p>}>
        <Preview address={await params} />
      </Suspense>
    </Studio>
  );
}
