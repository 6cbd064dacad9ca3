/** Windows keeps these names for devices, whatever ending follows. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)/i;

/** A user's text as a name that every file system takes. */
export function safeFileName(text: string): string {
  const name = [...text.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')]
    .slice(0, 60)
    .join('')
    .replace(/^[\s.]+|[\s.]+$/g, '');
  return name === '' || DEVICE.test(name) ? `Tripwright ${name}`.trim() : name;
}

/** Safe names that differ even on a file system that ignores case and the composition of accents. */
export function distinctFileNames(texts: readonly string[]): string[] {
  const taken = new Set<string>();
  const folded = (name: string): string => name.normalize().toUpperCase();
  return texts.map(safeFileName).map((stem) => {
    let name = stem;
    for (let copy = 2; taken.has(folded(name)); copy++) name = `${stem} (${copy})`;
    taken.add(folded(name));
    return name;
  });
}
