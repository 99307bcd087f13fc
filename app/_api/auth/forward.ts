import { z } from "zod";
import type { AuthHandler } from "../../../classroom/accounts/auth.ts";
import { notYourPassword, wrongPassword } from "../../../classroom/accounts/passwords.ts";
import { addressTaken } from "../../../classroom/accounts/users.ts";
import { Refusal } from "../../../classroom/errors.ts";

const failureSchema = z.object({ code: z.string().optional(), message: z.string().default("That was refused.") });

/** Hands better-auth a body that we have checked, and throws its refusals in our own form. */
export async function forward(handler: AuthHandler, request: Request, action: string, body: object): Promise<Response> {
  const headers = new Headers(request.headers);
  headers.delete("content-length");
  headers.set("content-type", "application/json");
  const url = new URL(`/api/auth/${action}`, request.url);
  const response = await handler(new Request(url, { method: "POST", headers, body: JSON.stringify(body) }));
  if (response.ok) return response;
  if (response.status >= 500) throw new Error(`better-auth answered ${response.status} to ${action}.`);
  const { code, message } = failureSchema.parse(await response.json().catch(() => ({})));
  switch (code) {
    case "INVALID_EMAIL_OR_PASSWORD":
      throw wrongPassword();
    case "USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL":
    case "FAILED_TO_CREATE_USER": // Another sign-up took the address while this one's password was being hashed.
      throw addressTaken();
    case "INVALID_PASSWORD":
    case "CREDENTIAL_ACCOUNT_NOT_FOUND":
      throw notYourPassword();
    case "PROVIDER_NOT_FOUND":
      throw new Refusal("not-found", "No identity provider is configured, or it does not answer.", "noProvider");
    default:
      throw new Refusal(response.status === 403 ? "forbidden" : "invalid-request", message);
  }
}
