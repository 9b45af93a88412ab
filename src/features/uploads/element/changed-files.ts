/** Files that can no longer be read as they were when they were chosen. */
export const changedFiles = new WeakSet<File>();

const LARGEST_READ_WHOLE = 2 ** 26;

/** A browser refuses to read a file that has been edited, moved or deleted, and would fail the whole send over it. */
async function isIntact(file: File): Promise<boolean> {
  try {
    // Firefox does read it, and only its whole length tells that it has grown.
    const part = file.size > LARGEST_READ_WHOLE ? file.slice(-1) : file;
    return (await part.arrayBuffer()).byteLength === part.size;
  } catch {
    return false;
  }
}

export async function findChangedFiles(files: File[]): Promise<File[]> {
  for (const file of files) if (!(await isIntact(file))) changedFiles.add(file);
  return files.filter((file) => changedFiles.has(file));
}
