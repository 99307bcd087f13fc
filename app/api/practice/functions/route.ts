import { z } from "zod";
import { languageSchema } from "../../../../grader/feedback/language-schemas.ts";
import { checked } from "../../../_api/input.ts";
import { json, route } from "../../../_api/route.ts";

const querySchema = z.object({ lang: languageSchema });

export const GET = route(async ({ practice }, { url }) => {
  const { lang } = checked(querySchema, Object.fromEntries(new URL(url).searchParams), "query");
  return json(practice.functions(lang), 200, { "Cache-Control": "max-age=3600" });
});
