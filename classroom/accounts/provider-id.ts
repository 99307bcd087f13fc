/** The last part of the address that the provider sends people back to. */
export const PROVIDER_ID = "oidc";

/** What better-auth calls a password, among an account's ways to sign in. */
export const PASSWORD_PROVIDER_ID = "credential";
