import createLanguageRouter from "next-intl/middleware";
import type { NextRequest, NextResponse } from "next/server";
import { routing } from "./app/_i18n/routing.ts";
import { PAGE_HEADER } from "./app/_visit/page-header.ts";

const routeByLanguage = createLanguageRouter(routing);

function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'self' 'nonce-${nonce}'`,
    // Chromium sets style attributes of its own while text is edited. With no other host allowed, they can leak nothing.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "frame-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Runs before every page: it gives the address a language, and the page its security policy. */
export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy(btoa(crypto.randomUUID()));
  // Next.js reads the nonce for its scripts from the request.
  request.headers.set("Content-Security-Policy", policy);
  request.headers.set(PAGE_HEADER, request.nextUrl.pathname.replace(/^\/[^/]*/, "") + request.nextUrl.search);
  const response = routeByLanguage(request);
  response.headers.set("Content-Security-Policy", policy);
  return response;
}

export const config = { matcher: "/((?!api/|_next/|icon\\.svg).*)" };
