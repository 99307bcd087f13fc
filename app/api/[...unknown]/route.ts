import { noSuchRoute, route } from "../../_api/route.ts";

const refuse = route(() => Promise.reject(noSuchRoute()));

export { refuse as DELETE, refuse as GET, refuse as PATCH, refuse as POST, refuse as PUT };
