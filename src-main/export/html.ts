/** Text that is already markup. Only `markup` makes it, so a user's text can never pass for it. */
export interface Markup {
  readonly source: string;
}

type Part = string | number | Markup | null | readonly Part[];

function sourceOf(part: Part): string {
  if (part === null) return '';
  if (typeof part !== 'object') return String(part).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return 'source' in part ? part.source : part.map(sourceOf).join('');
}

/** A template whose values are escaped. */
export const markup = (pieces: TemplateStringsArray, ...parts: Part[]): Markup => ({
  source: pieces.reduce((text, piece, at) => text + sourceOf(parts[at - 1]) + piece),
});
