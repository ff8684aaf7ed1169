// The kinds of file that the command reads.

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

/** A page is read only if it is named, since most are templates or output. */
export const PAGE_FILE = /\.html?$/;

export function mayBeChecked(file: string): boolean {
  return SOURCE_FILE.test(file) || PAGE_FILE.test(file);
}

/** Also with the extension in upper case, which no compiler reads. */
export function hasSourceName(file: string): boolean {
  return SOURCE_FILE.test(file.toLowerCase());
}

export const UPPER_CASE = "TypeScript reads no extension in upper case. Rename the file.";
