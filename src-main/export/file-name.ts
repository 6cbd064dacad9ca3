/** A user's text as a name that every file system takes. */
export function safeFileName(text: string): string {
  const name = text
    .replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')
    .slice(0, 60)
    .replace(/^[\s.]+|[\s.]+$/g, '');
  return name === '' || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name) ? `Tripwright ${name}`.trim() : name;
}
