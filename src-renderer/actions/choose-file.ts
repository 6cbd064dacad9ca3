/** Asks for one file with this ending. `use` is not called if the user thinks better of it. */
export function chooseFile(ending: string, use: (file: File) => unknown): void {
  const chooser = Object.assign(document.createElement('input'), { type: 'file', accept: ending });
  chooser.addEventListener('change', () => chooser.files?.[0] && use(chooser.files[0]));
  chooser.click();
}
