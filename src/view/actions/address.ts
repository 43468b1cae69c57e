/** The page's address names what is open, so that a reload comes back to it. */

export const pathsInAddress = (): string[] => new URL(location.href).searchParams.getAll('open');

export function showInAddress(paths: readonly string[]): void {
  const address = new URL(location.href);
  address.searchParams.delete('open');
  for (const path of paths) address.searchParams.append('open', path);
  history.replaceState(null, '', address);
}
