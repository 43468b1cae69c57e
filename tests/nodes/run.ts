import { describe } from '../../src/data/diagnostics';
import { resolveParams } from '../../src/graph/params';
import { expectUnchanged } from '../support/meshes';

/** Runs one node on values made in the test, one for each port, and checks that it leaves them alone. */
export function run(definition, settings, ...values) {
  const ports = Object.keys(definition.inputs);
  const inputs = Object.fromEntries(values.map((value, at) => [ports[at], { tags: {}, value }]));
  const params = resolveParams(definition.params, settings, 'node');
  const warnings = [];
  const warn = (warning) => warnings.push(describe(warning));
  let value;
  expectUnchanged(values, () => (value = definition.run(inputs, params, { warn, tags: {} })));
  return { value, warnings };
}

export const positions = ({ x }) => [...x.values];
export const column = ({ quantities }, name) => [
  ...quantities.find((quantity) => quantity.name === name).values,
];
export const rowMaterials = ({ materials }) => [...materials.of].map((at) => materials.names[at]);
