import type { Curve, Fact } from '../../../data/dataset';
import { recordedFact } from '../facts';
import { readPlain } from '../plain';
import { ChosenLines, type Source } from '../source';
import type { Dialect } from './dialect';

export const kickStart: Dialect = {
  name: 'Keithley KickStart',
  signatures: [/^"?\t?\.+\p{L}[^,;\r\n]*[,;][^]*^"?Index"?[,;]/mu],
  isPlain: true,
  read,
};

const SUMMARY = /^"?(Min|Max|Mean|StdDev|CV)"?[,;\t]/;
const SETTING = /^"?\t?"?\.*([^,;"]+)"?[,;]"?\t?"?([^,;"]*)/;
const KEPT = /^(Model|Function|Operation|Start|Stop|Step|Bias Level|Limit|NPLC)$/;

function read(source: Source): Curve[] {
  const settings = settingsOf(source);
  return readPlain(source, { summary: SUMMARY }).map((table) => ({
    ...table,
    facts: [...settings, ...(table.facts ?? [])],
  }));
}

/** The few of its dozens that describe the measurement, each after the name of its channel. */
function settingsOf(source: Source): Fact[] {
  const lines = new ChosenLines(source);
  const facts = new Map<string, Fact>();
  let channel = '';
  while (lines.next() && !/^"?Index\b/.test(lines.text())) {
    const [, key = '', value = ''] = SETTING.exec(lines.text()) ?? [];
    if (key === 'Channel') channel = `${value.trim()} `;
    if (KEPT.test(key) && value.trim())
      facts.set(channel + key, recordedFact(channel + key, value));
  }
  return [...facts.values()];
}
