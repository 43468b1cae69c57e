/** Both builds of resvg get the same settings and the same font, so they draw the same pixels. */
export const resvgOptions = <Source extends object>(zoom: number, fontSource: Source) => ({
  fitTo: { mode: 'zoom', value: zoom } as const,
  font: { loadSystemFonts: false, defaultFontFamily: 'Arimo', ...fontSource },
});
