import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { describeKinds } from '../../src/graph/definition';
import { defaultOf } from '../../src/graph/params';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { axisParams } from '../../src/nodes/plot/axis-params';
import { finishParams } from '../../src/nodes/plot/finish';
import { ROOT } from '../support/files';

const code = (value) => `\`${value}\``;

function row([name, param]) {
  const fallback = [defaultOf(param, '')].flat().join();
  const shown = param.defaultsToNodeId
    ? "the node's name"
    : fallback
      ? code(fallback)
      : (param.placeholder ?? '');
  const notes = [
    param.help,
    param.choices && `One of ${param.choices.map(code).join(', ')}.`,
    ...Object.keys(param.when ?? {}).map(
      (other) => `Needs ${code(`${other}=${param.when[other]}`)}.`,
    ),
  ];
  return `| ${code(name)} | ${shown} | ${notes.filter(Boolean).join(' ')} |`;
}

const table = (params) => `| Setting | Default | Meaning |
| - | - | - |
${params.map(row).join('\n')}`;

const AXES = ['x', 'y', 'x2', 'y2', 'z'];
const SHARED = new Map(AXES.flatMap((axis) => Object.entries(axisParams(axis))));
const isForAxis = ([name, param]) =>
  SHARED.has(name) && row([name, SHARED.get(name)]) === row([name, param]);
const isFinished = (params) => Object.entries(finishParams).every(([name]) => name in params);

/** Points to the tables at the end, which all plots share. */
function sharedSettings(params) {
  if (!isFinished(params)) return '';
  const axes = AXES.flatMap((axis) => {
    const all = Object.keys(axisParams(axis));
    const absent = all.filter((name) => !(name in params));
    const listed = (names) => names.map((name) => code(name.slice(axis.length))).join(', ');
    if (absent.length === all.length) return [];
    if (absent.length === 0) return code(axis);
    return absent.length > all.length / 2
      ? `${code(axis)} (only ${listed(all.filter((name) => name in params))})`
      : `${code(axis)} (without ${listed(absent)})`;
  });
  return `It has the [settings of every plot](#every-plot), and [those of an axis](#every-axis) for ${axes.join(', ')}.`;
}

const ownSettings = ({ params }) =>
  Object.entries(params).filter(
    ([name, param]) =>
      !isForAxis([name, param]) && !(isFinished(params) && finishParams[name] === param),
  );

const LEAST_BORROWED = 8;

/** A plot that shares many settings with an earlier one names them, and lists only the rest. */
function settingsOf(definition) {
  const own = ownSettings(definition);
  const plots = [...CATALOGUE.values()].filter(({ category }) => category === 'Plot');
  const [best] = plots
    .slice(0, Math.max(plots.indexOf(definition), 0))
    .map((model) => {
      const rows = new Set(ownSettings(model).map(row));
      return { title: model.title, same: own.filter((one) => rows.has(row(one))) };
    })
    .sort((a, b) => b.same.length - a.same.length);
  if (!best || best.same.length < LEAST_BORROWED) return table(own);
  const link = `[${best.title}](#${best.title.toLowerCase().replaceAll(' ', '-')})`;
  const rest = own.filter((one) => !best.same.includes(one));
  return `As in ${link}: ${best.same.map(([name]) => code(name)).join(', ')}.

${rest.length > 0 ? table(rest) : ''}`;
}

function section(definition) {
  const { title, type, help, inputs, output, params } = definition;
  const ports = Object.keys(inputs).map((name) => {
    const { accepts, gathers } = inputs[name];
    return `Input ${code(name)} takes ${describeKinds(accepts)}${gathers ? ', from any number of wires' : ''}.`;
  });
  return `## ${title}

${help}

Type ${code(type)}. ${[...ports, `Output ${code(output.name)} gives ${describeKinds(output.gives)}.`].join(' ')}

${settingsOf(definition)}

${sharedSettings(params)}
`;
}

test('the reference page says what the definitions say', async () => {
  const page = `# Nodes

<!-- Made from the definitions in src/nodes. Rewrite it with: npm test -- reference --update -->

Settings are listed under the names that graph files and \`--set\` use.

${[...CATALOGUE.values()].map(section).join('\n')}

## Every plot

${table(Object.entries(finishParams))}

## Every axis

These are the settings of \`x\`. Those of another axis start with its name: \`y2Min\`, \`zFormat\`.

${table(Object.entries(axisParams('x')))}
`;
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(
    join(ROOT, 'docs/nodes.md'),
  );
});
