import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { PLAYGROUND } from "../../../classroom/drafts/playground.ts";
import { savedDrafts } from "../../_drafts/saved-drafts.ts";
import { currentVisit } from "../../_visit/visit.ts";
import { Playground } from "./playground.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("playground"))("title") };
}

export default async function PlaygroundPage() {
  const { classroom, visitor } = await currentVisit();
  const drafts = await savedDrafts(classroom, visitor, PLAYGROUND);
  return <Playground labFiles={classroom.practice.playgroundFiles} drafts={drafts} />;
}
