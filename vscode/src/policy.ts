import { createHash } from "node:crypto";

/**
 * Puts a content security policy ahead of all else in a page. The page may use the style sheets
 * that it holds, and can neither load, send nor run anything.
 */
export function withPolicy(html: string): string {
  const sheets = [...html.matchAll(/<style[^>]*>([^]*?)<\/style>/g)].map(([, css = ""]) => {
    // A browser turns every line break into a line feed before it takes the hash.
    const hash = createHash("sha256").update(css.replace(/\r\n?/g, "\n")).digest("base64");
    return `'sha256-${hash}'`;
  });
  const policy = [
    "default-src 'none'",
    `style-src ${sheets.join(" ") || "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  return html.replace(/^\s*(<!doctype[^>]*>\s*)?(<html[^>]*>\s*)?(<head>)?/i, (top) => top + tag);
}
