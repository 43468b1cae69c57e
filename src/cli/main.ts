import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { diagnose } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { Arguments, optionNamed, UsageError, type Command } from './arguments';
import { classicSpelling, withLongOptions } from './classic/flags';
import { convert } from './commands/convert';
import { info } from './commands/info';
import { cut, printAll } from './commands/listing';
import { find, integrate, minmax } from './commands/measure';
import { open } from './commands/open';
import { plot } from './commands/plot';
import { run } from './commands/run';
import { codeOf } from './disk/errors';
import { alignColumns, complain, print } from './terminal';

const COMMANDS = new Map(
  Object.entries({ info, cut, find, integrate, minmax, print: printAll, plot, run, convert }),
);
const EXIT = { success: 0, badData: 1, badUsage: 2 } as const;

function helpFor(command: Command): string {
  const options = command.options.map((name) => {
    const { short, value, help } = optionNamed(name);
    const classic = command === open && classicSpelling(name);
    const spelling = classic || `${short ? `-${short}, ` : ''}--${name}`;
    return [`${spelling} ${value ?? ''}`, help];
  });
  const own = `Usage: postmini ${command.usage} [OPTION...]\n${command.help}\n\n${alignColumns(options, '  ')}`;
  if (command !== open) return own;
  const others = [...COMMANDS.values()].map(({ usage, help }) => [`postmini ${usage}`, help]);
  return `${own}\n\nWithout a browser:\n${alignColumns(others, '  ')}\n\nEach command has its own --help.`;
}

async function main(argv: readonly string[]): Promise<boolean> {
  const [first = '', ...rest] = argv;
  if (first === '--version') return (print(version), true);
  if (first === 'help') return main([...rest, '--help']);
  const named = COMMANDS.get(first);
  if (!named && /^\w+$/.test(first) && !existsSync(first)) {
    throw new UsageError(
      `"${first}" is neither a command nor a file.`,
      offerChoices(first, [...COMMANDS.keys()]),
    );
  }
  const command = named ?? open;
  const allowed = [...command.options, 'help'] as const;
  const args = new Arguments(named ? rest : withLongOptions(argv, allowed), allowed);
  if (!args.has('help')) return command.run(args);
  print(helpFor(command));
  return true;
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  process.exitCode = (await main(process.argv.slice(2))) ? EXIT.success : EXIT.badData;
} catch (error) {
  complain('error', diagnose(error));
  process.exitCode = error instanceof UsageError ? EXIT.badUsage : EXIT.badData;
}
