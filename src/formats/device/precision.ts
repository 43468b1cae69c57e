/** Without the digits that would show a deck's 0.03 as 0.0299999993. */
export const inSinglePrecision = (value: number): number => Number(value.toPrecision(7));
