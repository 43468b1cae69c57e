/** Both builds of resvg get the same settings and the same fonts, so they draw the same pixels. */
export const resvgOptions = <Source extends object>(fontSource: Source) => ({
  background: 'white',
  font: { loadSystemFonts: false, defaultFontFamily: 'Arimo', ...fontSource },
});
