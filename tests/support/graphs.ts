import { createHash } from 'node:crypto';
import { Problem } from '../../src/data/diagnostics';
import { PEEK_BYTES } from '../../src/data/files';
import { baseName, folderOf } from '../../src/data/paths';

/**
 * Nodes as `id: [type, params, ...sources]`. Sources go to the ports in turn, the rest to the last,
 * unless only another port gathers their kind.
 */
export function graphOf(catalogue, description) {
  const ids = Object.keys(description);
  const nodes = ids.map((id) => {
    const [type, params = {}] = description[id];
    return { id, type, params, position: { x: 0, y: 0 } };
  });
  const wires = ids.flatMap((id) => {
    const [type, , ...sources] = description[id];
    const ports = Object.keys(catalogue.get(type)?.inputs ?? { in: {} });
    const portFor = (source, at) => {
      const { inputs = {} } = catalogue.get(type) ?? {};
      const gives = catalogue.get(description[source][0])?.output.gives ?? [];
      const takes = (port) => inputs[port]?.accepts.some((kind) => gives.includes(kind));
      const usual = ports[at] ?? ports.at(-1);
      return takes(usual)
        ? usual
        : (ports.find((port) => takes(port) && inputs[port].gathers) ?? usual);
    };
    return sources.map((source, at) => ({
      from: { node: source, port: catalogue.get(description[source][0])?.output.name ?? 'out' },
      to: { node: id, port: portFor(source, at) },
    }));
  });
  return { nodes, wires };
}

/** A file store over an object of texts, which a test may change at any time. */
export function memoryFiles(texts) {
  const fingerprint = async (path) => {
    if (!(path in texts)) throw new Problem('There is no such file.', undefined, { file: path });
    return createHash('sha256').update(texts[path]).digest('hex');
  };
  return {
    fingerprint,
    peek: async (path) => (
      await fingerprint(path),
      Buffer.from(texts[path]).subarray(0, PEEK_BYTES)
    ),
    read: async (path) => ({
      fingerprint: await fingerprint(path),
      bytes: Buffer.from(texts[path]),
    }),
    list: async (folder) => {
      const entries = new Map();
      for (const file of Object.keys(texts)) {
        for (let path = file; path; path = folderOf(path)) {
          if (folderOf(path) === folder)
            entries.set(path, { name: baseName(path), isFolder: path !== file });
        }
      }
      return [...entries.values()];
    },
  };
}
