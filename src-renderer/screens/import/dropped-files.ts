/** A dropped folder stands for the files in it, which are named `folder/file`. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  // The transfer is emptied as soon as the event has been handled.
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const lists = items.map(async ({ entry, file }) => {
    const itself = file ? [file] : [];
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry).catch(() => itself) : itself;
  });
  return (await Promise.all(lists)).flat();
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0)
      return files.sort((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }));
    for (const entry of batch.filter(({ isFile, name }) => isFile && !name.startsWith('.'))) {
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      files.push(new File([file], `${folder.name}/${file.name}`));
    }
  }
}
