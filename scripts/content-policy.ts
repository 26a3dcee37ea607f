// Orders and artwork stay on the user's machine: the browser itself refuses to send them anywhere else.

const NO_UPLOADS = [
  "connect-src 'self' blob: data:",
  "img-src 'self' blob: data:",
  "form-action 'none'",
  "object-src 'none'",
  "base-uri 'none'",
];

/** Scripts and frames are left open, because office.js loads its own from addresses that Microsoft changes. */
export const POLICY_IN_EXCEL = NO_UPLOADS.join('; ');

export const POLICY_IN_BROWSER = [
  ...NO_UPLOADS,
  "default-src 'self' blob: data:",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
].join('; ');
