import { z } from "zod";
import { languageSchema } from "../../../../grader/feedback/language-schemas.ts";
import { queryOf } from "../../../_api/input.ts";
import { json, route } from "../../../_api/route.ts";

const querySchema = z.object({ lang: languageSchema });

export const GET = route(async ({ practice }, request) => {
  const { lang } = queryOf(request, querySchema);
  return json(practice.functions(lang), 200, { "Cache-Control": "max-age=3600" });
});
