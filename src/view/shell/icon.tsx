import type { JSX } from 'solid-js';

const STROKES = {
  open: 'M2 12.5v-9h4l1.5 2H13v2M2 12.5l2-5h10.5l-2 5z',
  save: 'M3 2.5h8l2.5 2.5v8.5h-11v-11zM5 2.5v3.5h5v-3.5M5 13.5v-4.5h6v4.5',
  examples: 'M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5h-4.5zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5h-4.5z',
  settings:
    'M2.5 5h6M11.5 5h2M2.5 11h2M7.5 11h6M10 3.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3zM6 9.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7a3.5 3.5 0 010 7h-3',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 000 7h3',
  export: 'M8 2v8M5 7l3 3 3-3M2.5 10.5v3h11v-3',
  folder: 'M2 12.5v-9h4l1.5 2h6.5v7z',
  file: 'M4 2h5l3 3v9h-8zM9 2v3h3',
  graph: 'M2 3h4v4h-4zM10 9h4v4h-4zM6 5c3 0 1 6 4 6',
  up: 'M8 13v-10M4 7l4-4 4 4',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  close: 'M4 4l8 8M12 4l-8 8',
  fit: 'M2.5 6v-3.5h3.5M10 2.5h3.5v3.5M13.5 10v3.5h-3.5M6 13.5h-3.5v-3.5',
  box: 'M2.5 3.5h2M7 3.5h2M11.5 3.5h2v2M13.5 8v.2M13.5 10.5v2h-2M9 12.5h-2M4.5 12.5h-2v-2M2.5 8v.2M2.5 5.5v-2',
  crosshair: 'M8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4M8 4a4 4 0 100 8 4 4 0 000-8z',
  pin: 'M5.5 2.5h5M6.5 2.5v4l-2 3h7l-2-3v-4M8 9.5v4.5',
  remove: 'M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9',
  previous: 'M10 4l-4 4 4 4',
  next: 'M6 4l4 4-4 4',
  warning: 'M8 2.5l6 11h-12zM8 6.5v3.5M8 11.5v.2',
  error: 'M8 2a6 6 0 100 12 6 6 0 000-12zM8 5v3.7M8 10.8v.2',
} as const;

export type IconName = keyof typeof STROKES;

export const Icon = (props: { name: IconName }): JSX.Element => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={STROKES[props.name]} />
  </svg>
);

export const IconButton = (props: {
  icon: IconName;
  label: string;
  disabled?: boolean;
  pressed?: boolean;
  onClick: () => void;
}): JSX.Element => (
  <button
    class="quiet square"
    title={props.label}
    aria-label={props.label}
    aria-pressed={props.pressed}
    disabled={props.disabled}
    onClick={() => props.onClick()}
  >
    <Icon name={props.icon} />
  </button>
);
