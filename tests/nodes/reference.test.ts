import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { describeKinds } from '../../src/graph/definition';
import { defaultOf } from '../../src/graph/params';
import { CATALOGUE } from '../../src/nodes/catalogue';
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

function section({ title, type, help, inputs, output, params }) {
  const ports = Object.keys(inputs).map((name) => {
    const { accepts, gathers } = inputs[name];
    return `Input ${code(name)} takes ${describeKinds(accepts)}${gathers ? ', from any number of wires' : ''}.`;
  });
  return `## ${title}

${help}

Type ${code(type)}. ${[...ports, `Output ${code(output.name)} gives ${describeKinds(output.gives)}.`].join(' ')}

| Setting | Default | Meaning |
| - | - | - |
${Object.entries(params).map(row).join('\n')}
`;
}

test('the reference page says what the definitions say', async () => {
  const page = `# Nodes

<!-- Made from the definitions in src/nodes. Rewrite it with: npm test -- reference --update -->

Settings are listed under the names that graph files and \`--set\` use.

${[...CATALOGUE.values()].map(section).join('\n')}`;
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(
    join(ROOT, 'docs/nodes.md'),
  );
});
