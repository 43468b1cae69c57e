import { IMAGE_SIZE } from '../../nodes/export/image-export';
import { DEVICES } from '../keywords';
import type { Subkeys } from './draft';
import type { Settings } from './settings';

/** Devices that Postmini Flow has added. */
const UNKNOWN_TO_POSTMINI = ['svg', 'pdf', 'csv'];

/** The GLOBAL subkeys for the settings of an Image export. */
export function hardcopySubkeys(settings: Settings): Subkeys {
  const [format, colours] = ['format', 'colours'].map((name) => settings.value(name));
  const [device, made] =
    Object.entries(DEVICES)
      .filter(([name, one]) => one.format === format && !UNKNOWN_TO_POSTMINI.includes(name))
      .find(([, one]) => !('colours' in one) || one.colours === colours) ?? [];
  if (made) settings.cover(...Object.keys(made));

  const [width, height] = (['width', 'height'] as const).map((side) =>
    Number(settings.value(side) ?? IMAGE_SIZE[side]),
  );
  const factor = width! / IMAGE_SIZE.width;
  const keepsShape = Math.round(IMAGE_SIZE.height * factor) === height;
  if (keepsShape) settings.cover('width', 'height');
  settings.cover('name');
  const number = (name: string) => settings.take(name) as number | undefined;
  return {
    HARDCOPY_DEVICE: device,
    PLOT_SCALE_FACTOR: keepsShape && factor !== 1 && factor,
    HC_ORIENTATION: (settings.take('orientation') as string | undefined)?.toUpperCase(),
    HC_SCALE_FACTOR: number('scale'),
    HC_ASPECT_RATIO: number('aspect'),
    HC_XOFFSET: number('xOffset'),
    HC_YOFFSET: number('yOffset'),
    HC_DPI: number('dpi'),
  };
}
