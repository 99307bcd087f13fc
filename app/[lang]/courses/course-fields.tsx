"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { Field } from "../../_forms/field.tsx";
import { useOwnZone } from "../../_ui/moment.tsx";

export function CourseFields({ name, timeZone }: { name?: string; timeZone?: string }) {
  const t = useTranslations("courses");
  const ownZone = useOwnZone("");
  const [chosen, setChosen] = useState(timeZone);
  const zone = chosen ?? ownZone;
  // The server's list is not the browser's, so there is none until the page runs.
  const zones = new Set([zone, ...(ownZone ? [...Intl.supportedValuesOf("timeZone"), "UTC"] : [])]);
  return (
    <>
      <Field label={t("name")}>
        <input name="name" defaultValue={name} maxLength={200} pattern=".*\S.*" required />
      </Field>
      <Field label={t("timeZone")} help={t("timeZoneHelp")}>
        <select name="timeZone" value={zone} onChange={({ target }) => setChosen(target.value)}>
          {[...zones].sort().map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </Field>
    </>
  );
}
