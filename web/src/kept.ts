/** Work that outlasts a reload, for as long as the browser's tab is open. */

const spare = new Map<string, string>();

export function keep(key: string, text: string): void {
  spare.set(key, text);
  try {
    sessionStorage.setItem(key, text);
  } catch {
    // The browser has no room, or allows no storage. The work then lasts until a reload.
  }
}

export function kept(key: string): string | undefined {
  try {
    return spare.get(key) ?? sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}
