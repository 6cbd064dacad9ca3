/**
 * Where a process or thread starts. The build writes each such entry into one flat folder, under
 * `built`; unbuilt, Node runs the TypeScript file at `source`, which is relative to src-main.
 */
export function entryUrl(built: string, source: string): URL {
  return new URL(import.meta.url.endsWith('.ts') ? `../${source}` : `./${built}.js`, import.meta.url);
}

export const solverChildUrl = (): URL => entryUrl('solver-child', 'solver/child.ts');
export const solverThreadUrl = (): URL => entryUrl('solver-thread', 'solver/thread.ts');
