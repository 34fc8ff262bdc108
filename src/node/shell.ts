/** One word for the shell of a user. `cmd.exe` knows no single quotes, and no name there has a double one. */
export function quoteForUser(word: string, platform = process.platform): string {
  if (platform !== 'win32') return shellQuote(word);
  return /^[\w:./\\-]+$/.test(word) ? word : `"${word}"`;
}

/** One word for a POSIX shell, which git uses on Windows too. */
export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
