import { parseParam, type Params } from '../../graph/params';
import { imageExport } from '../../nodes/export/image-export';

/** The page's address names what is open, so that a reload comes back to it. */

/** What the command line said beside the files. */
export interface Opening {
  /** A format's id, or "pmi". */
  readonly type?: string;
  /** Settings for the image exports. */
  readonly image?: Params;
}

export const pathsInAddress = (): string[] => new URL(location.href).searchParams.getAll('open');

export function openingInAddress(): Opening {
  const { searchParams } = new URL(location.href);
  const settings = searchParams.getAll('image').map((setting) => {
    const [name = '', ...value] = setting.split('=');
    return [name, parseParam(imageExport.params, name, value.join('='))] as const;
  });
  return { type: searchParams.get('type') ?? undefined, image: Object.fromEntries(settings) };
}

/** Without `opening`, what the command line said no longer applies. */
export function showInAddress(paths: readonly string[], opening: Opening = {}): void {
  const address = new URL(location.href);
  const { searchParams } = address;
  for (const name of ['open', 'type', 'image']) searchParams.delete(name);
  for (const path of paths) searchParams.append('open', path);
  if (opening.type) searchParams.set('type', opening.type);
  for (const [name, value] of Object.entries(opening.image ?? {}))
    searchParams.append('image', `${name}=${String(value)}`);
  history.replaceState(null, '', address);
}
