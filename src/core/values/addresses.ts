/** Not `URL.canParse`, which in Node 20 and 22 starts to refuse Latin-1 hosts once it has been optimised. */
export function parseUrl(address: string, base?: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

export function isDomainName(text: string): boolean {
  return text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-'));
}
