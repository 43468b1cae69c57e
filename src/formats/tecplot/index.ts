import type { Fact } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { datasetsOf } from '../blocks/datasets';
import type { Format } from '../format';
import { warnOfOpenEnd } from '../text/cut-short';
import { decodeText } from '../text/encoding';
import { blocksOf } from './blocks';
import { Syntax } from './syntax';
import { numbersOnLine, ZoneReader, type Zone } from './zone';
import { auxiliaryFact, ZoneHeader } from './zone-header';

const BINARY = /^#!(TDV|SZPLT)/;
const FIRST_RECORD =
  /^\s*((TITLE|FILETYPE)\s*=|VARIABLES\s*["=]|ZONE[\s,]+\w+\s*=|DATASETAUXDATA\s)/i;
/** With a setting, or alone on its line. */
const ZONE = /(^|[\s,"])ZONE[\s,]+\w+\s*=|^[ \t]*ZONE[ \t]*$/im;

export const tecplot: Format = {
  id: 'tecplot',
  derivesField: true,
  recognises(head) {
    const records = head.replace(/^[ \t]*#.*/gm, '');
    const begins = FIRST_RECORD.test(records) || /^[ \t]*VARIABLES[ \t]*=/im.test(records);
    return BINARY.test(head) || (begins && ZONE.test(records));
  },
  read(bytes, warn) {
    if (BINARY.test(decodeText(bytes, 0, 8))) {
      throw new Problem(
        'This is a binary Tecplot file, which is not read.',
        'Write the data from Tecplot again as ASCII.',
      );
    }
    const { zones, facts } = new RecordReader(new Syntax(bytes), warn).read();
    return datasetsOf(blocksOf(zones, facts), tecplot.id, warn);
  },
};

class RecordReader {
  readonly zones: Zone[] = [];
  readonly facts: Fact[] = [];
  private variables: string[] = [];
  private drawings = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly warn: Warn,
  ) {}

  read(): this {
    const { syntax, warn } = this;
    let isWhole = true;
    while (isWhole && (syntax.isRepeating || syntax.peek() !== 'end')) isWhole = this.readRecord();
    if (this.zones.length === 0)
      throw syntax.fault('The file has no zone.', 'Let its writer finish, or copy it again.');
    if (isWhole) warnOfOpenEnd(syntax, warn);
    if (this.drawings > 0)
      warn({
        cause: `Only zones are read, not the file's ${count(this.drawings, 'record')} of text or drawings.`,
      });
    return this;
  }

  /** False if the file stops inside it. */
  private readRecord(): boolean {
    const { syntax, facts } = this;
    if (syntax.peek() === 'number' && this.zones.length === 0) return this.readZone();
    if (syntax.hasNumber()) {
      if (!syntax.isRepeating) syntax.next();
      throw syntax.fault(
        'The zone has more numbers than its header promises.',
        'Check its sizes, its VARLOCATION and the list of VARIABLES.',
      );
    }
    const keyword = syntax.word('a record').toUpperCase();
    if (keyword === 'ZONE') return this.readZone();
    if (keyword === 'VARIABLES') this.readVariables();
    else if (keyword === 'TITLE') this.readTitle();
    else if (keyword === 'FILETYPE') this.readFileType();
    else if (keyword === 'DATASETAUXDATA') facts.push(auxiliaryFact(syntax));
    else if (keyword === 'VARAUXDATA') {
      const variable = this.variables[syntax.whole('the number of a variable', 1) - 1];
      const fact = auxiliaryFact(syntax);
      facts.push({ ...fact, name: `${fact.name}(${variable})` });
    } else if (/^(TEXT|GEOMETRY|CUSTOMLABELS)$/.test(keyword)) {
      this.drawings++;
      this.skipToRecord();
    } else throw syntax.unexpected('a record such as ZONE');
    return true;
  }

  private skipToRecord(): void {
    const { syntax } = this;
    for (let next = syntax.peek(); next !== 'end' && next !== 'record'; next = syntax.peek()) {
      if (next === 'setting') syntax.setting();
      else syntax.string('a text');
    }
  }

  private readTitle(): void {
    const { syntax, facts } = this;
    syntax.takes('=');
    const words: string[] = [];
    while (/^(word|number)$/.test(syntax.peek()) && !(words.length > 0 && syntax.isQuoted))
      words.push(syntax.string('the title'));
    const value = words.join(' ');
    if (value && !facts.some(({ name }) => name === 'Title'))
      facts.push({ name: 'Title', value, unit: '' });
  }

  private readFileType(): void {
    const { syntax } = this;
    syntax.takes('=');
    if (syntax.word('the file type').toUpperCase() !== 'SOLUTION') return;
    throw syntax.fault(
      'This file holds a solution without its grid.',
      'Load both in Tecplot and write them as one ASCII file.',
    );
  }

  private readVariables(): void {
    const { syntax } = this;
    syntax.takes('=');
    this.variables = [];
    while (syntax.peek() === 'word') this.variables.push(syntax.name());
  }

  private readZone(): boolean {
    const { syntax, zones, warn } = this;
    const header = new ZoneHeader(syntax);
    if (this.variables.length === 0) {
      if (header.packing === 'block')
        throw header.fault(
          'The file does not list its variables.',
          'Add a line VARIABLES = "x", "y", … at the top.',
        );
      this.variables = Array.from({ length: numbersOnLine(syntax) }, (_, at) => `V${at + 1}`);
    }
    const time = header.number('SOLUTIONTIME');
    try {
      zones.push(new ZoneReader(syntax, header, this.variables, zones, warn).read());
    } catch (error) {
      return this.keepWholeSteps(error, time);
    }
    if (header.count('FACENEIGHBORCONNECTIONS', 0)) this.skipToRecord();
    return true;
  }

  /** A transient run that is still being written has its earlier steps whole. */
  private keepWholeSteps(error: unknown, time: number | undefined): false {
    const { zones } = this;
    const isCutShort =
      error instanceof Problem && /^The file (ends|promises)/.test(error.diagnostic.cause);
    const whole = zones.findLastIndex(({ header }) => header.number('SOLUTIONTIME') !== time) + 1;
    if (!isCutShort || time === undefined || whole === 0) throw error;
    zones.length = whole;
    this.warn({
      ...error.diagnostic,
      cause: `The file stops in the step at time ${time}, so only the earlier steps are read.`,
    });
    return false;
  }
}
