import { visitorOf } from "../../../../classroom/accounts/identify.ts";
import { briefAt } from "../../../../classroom/practice/briefs.ts";
import { placeSchema } from "../../../../classroom/practice/places.ts";
import { queryOf } from "../../../_api/input.ts";
import { json, route } from "../../../_api/route.ts";

export const GET = route(async (classroom, request) => {
  const place = queryOf(request, placeSchema);
  return json(await briefAt(classroom, await visitorOf(classroom, request.headers), place));
});
