/** The request header with a page's path and query, less the language. Next.js does not tell a page its address. */
export const PAGE_HEADER = "x-faisca-page";
