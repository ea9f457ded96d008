/** Opens a web, mail or phone address in a new tab. Any other kind, such as `javascript:`, is ignored. */
export function openLink(address: string): void {
  const url = typeof document === 'undefined' ? null : URL.parse(address, document.baseURI);
  if (url && /^(https?|mailto|tel):$/.test(url.protocol)) window.open(url, '_blank', 'noopener');
}

/** Rejects if the browser keeps the page from the clipboard. */
export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
}
