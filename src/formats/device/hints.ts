import type { Quantity } from '../../data/dataset';

const OF_CARRIERS = /^(ELECTRONS|HOLES|QF[NP]|NET_RECOMB|TOTAL_DOPING|J\w+_(N|P|COND)(_STORED)?)$/;
const OF_TOTAL_CURRENT = /^(CUR_POT|J\w+_T(_STORED)?)$/;

/** Marks what has no meaning in insulators. In a transient, displacement current crosses them. */
export function withCarrierHints(quantities: readonly Quantity[], isSteady = true): Quantity[] {
  return quantities.map((quantity) => {
    const code = quantity.aliases[0] ?? quantity.name;
    return OF_CARRIERS.test(code) || (isSteady && OF_TOTAL_CURRENT.test(code))
      ? { ...quantity, hints: { ...quantity.hints, semiconductorOnly: true } }
      : quantity;
  });
}
