/** Paths with forward slashes, as graph files hold them on every platform. */

export const isAbsolute = (path: string): boolean => /^(\/|[A-Za-z]:\/)/.test(path);

export function joinPath(folder: string, path: string): string {
  const whole = isAbsolute(path) || folder === '' ? path : `${folder}/${path}`;
  const parts: string[] = [];
  for (const part of whole.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return (whole.startsWith('/') ? '/' : '') + parts.join('/');
}

/** `path` as seen from `folder`; both start from the same place. */
export function relativePath(folder: string, path: string): string {
  if (isAbsolute(path) && !isAbsolute(folder)) return path;
  const from = folder.split('/').filter(Boolean);
  const to = path.split('/').filter(Boolean);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash === 0 ? '/' : path.slice(0, Math.max(slash, 0));
}

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.[^./]*$/, '');

export const extensionOf = (path: string): string =>
  path.slice(withoutExtension(path).length + 1).toLowerCase();
