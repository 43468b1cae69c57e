import type { Curve } from '../../data/dataset';
import { setParams } from '../../graph/edits';
import { nodeNamed, type Graph } from '../../graph/graph';
import { pathsOf, type Params, type ParamValue } from '../../graph/params';
import { looksLikeField } from '../../math/table-shape';
import { Chain } from '../chain';
import { analysesOf, type DataItem } from './analyses';
import { addSweeps, bodeOf, suggestedQuantities, suggestedShape } from './curves';
import { middlePlaneOf } from './plane';

const MOST_ANALYSES = 4;

function shapeFor(items: readonly DataItem[]): Params {
  const tables = items.flatMap(({ value }) => (value.kind === 'curve' ? value : []));
  if (!tables[0] || tables.length < items.length) return {};
  const isField = tables.every((table) => !table.suggested && looksLikeField(table));
  return suggestedShape(tables[0]) ?? (isField ? { xyz: true } : {});
}

export function starterGraph(reader: Params, items: readonly DataItem[]): Graph {
  const chain = new Chain();
  const input = chain.add('input', 'reader', reader);
  return withStarterPlots(chain.graph, input, items);
}

/** Gives each analysis in a reader's files its usual plots, judging by the datasets of the first file. */
export function withStarterPlots(graph: Graph, input: string, items: readonly DataItem[]): Graph {
  const analyses = analysesOf(items).slice(0, MOST_ANALYSES);
  const shape = shapeFor(items);
  // Files opened together are there to be compared.
  const overlays = pathsOf(nodeNamed(graph, input).params.path as ParamValue).length > 1;
  const chain = new Chain();
  chain.graph = setParams(graph, input, shape);

  function addLinePlot(stem: string, settings: Params = {}): void {
    const id = chain.add(stem, 'line-plot', { ...settings, ...(overlays && { split: 'none' }) });
    chain.add(`${id}-file`, 'image-export', { name: overlays ? id : `{name}_${id}` });
  }

  function addMap({ x, quantities }: DataItem['value']): void {
    const field = chain.last;
    const id = chain.add('map', 'contour-plot');
    chain.add(`${id}-file`, 'image-export', { name: `{name}_${id}` });
    if (quantities.length === 0) return;
    const liesOnItsSide = x.label?.startsWith('Depth');
    chain.add('cut', 'cutline', liesOnItsSide ? { direction: 'horizontal' } : {}, field);
    addLinePlot('profile');
  }

  function addCurves(curve: Curve): void {
    addSweeps(chain, curve);
    const [bode, signals] = [bodeOf(curve), chain.last];
    const markers = curve.x.values.length === 1 || undefined;
    if (!bode) return addLinePlot('plot', { quantity: suggestedQuantities(curve), markers });
    chain.add('decibels', 'expression', { expression: bode.gain }, signals);
    addLinePlot('gain', { markers });
    chain.add('degrees', 'expression', { expression: bode.phase }, signals);
    addLinePlot('phase', { markers });
  }

  for (const { first, picked } of analyses) {
    chain.last = input;
    if (picked) chain.add('pick', 'pick', picked);
    if (first.kind === 'volume') chain.add('plane', 'cut-plane', middlePlaneOf(first));
    else if (shape.volume) chain.add('plane', 'cut-plane');
    if (first.kind !== 'curve' || shape.xyz || shape.volume) addMap(first);
    else if (shape.steps) addLinePlot('plot');
    else addCurves(first);
  }
  return chain.graph;
}
