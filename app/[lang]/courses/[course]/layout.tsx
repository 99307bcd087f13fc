import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { courseAddress } from "../../../_courses/addresses.ts";
import { Heading, Page } from "../../../_ui/page-parts.tsx";
import { Tag } from "../../../_ui/tag.tsx";
import { courseVisit } from "../../../_visit/visit.ts";
import { Tabs } from "./tabs.tsx";

interface Props {
  readonly params: Promise<{ course: string }>;
  readonly children: ReactNode;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await courseVisit(params, "student")).course.name };
}

export default async function CourseLayout({ params, children }: Props) {
  const { course } = await courseVisit(params, "student");
  const t = await getTranslations("courses");
  return (
    <Page>
      <Heading level={1} title={course.name}>
        <Tag>{t(`role.${course.role}`)}</Tag>
      </Heading>
      {course.role !== "student" && (
        <Tabs address={courseAddress(course)} isInstructor={course.role === "instructor"} />
      )}
      {children}
    </Page>
  );
}
