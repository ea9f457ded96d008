// All that the editor asks of the page itself: the file picker, drops, downloads and the clipboard.

/** Resolves with no file if the picker is cancelled. */
export function pickFile(accept = ''): Promise<File | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  });
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Gives whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** `onHover` says whether files are being held over the page. */
export function watchDrops(onHover: (isOver: boolean) => void, onDrop: (files: File[]) => void): void {
  let depth = 0;
  const listen = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (files: FileList) => void): void => {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      handle(event.dataTransfer.files);
      onHover(depth > 0);
    });
  };
  listen('dragenter', () => depth++);
  listen('dragover', () => (depth = Math.max(1, depth)));
  listen('dragleave', () => (depth = Math.max(0, depth - 1)));
  listen('drop', (files) => {
    depth = 0;
    onDrop([...files]);
  });
}

/** Reports what is pasted anywhere but into a text field. */
export function watchPastes(onPaste: (content: File | string) => void): void {
  window.addEventListener('paste', ({ target, clipboardData, defaultPrevented }) => {
    if (defaultPrevented || target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    const content = clipboardData?.files[0] ?? clipboardData?.getData('text/plain');
    if (content) onPaste(content);
  });
}

/** Hands over the page's address, now and whenever it gains a `#` part, and then clears that so a reload keeps later edits. */
export function watchLinks(open: (url: string) => Promise<void>): void {
  const check = (): void => {
    if (!location.hash) return;
    void open(location.href);
    history.replaceState(null, '', location.pathname + location.search);
  };
  window.addEventListener('hashchange', check);
  check();
}

/** Has the browser ask before the tab closes, while `hasUnsavedWork` holds. */
export function guardLeaving(hasUnsavedWork: () => boolean): void {
  window.addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
}
