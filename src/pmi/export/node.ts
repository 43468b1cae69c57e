import { defineNode } from '../../graph/definition';
import { fileNameParam, fileNames } from '../../nodes/export/file-names';
import { composePmi } from './compose';
import { exportPmi } from './index';

export const pmiExport = defineNode({
  type: 'pmi-export',
  title: '.pmi export',
  category: 'Export',
  help: "Saves a plot as a POSTMINI command file when you export, with column files for what one cannot say. Wired to an Image export, it keeps that node's page settings too.",
  inputs: { figure: { label: 'Figure', accepts: ['figure', 'file'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: { name: fileNameParam },
  heavy: true,
  filesAt: (figure, destination) => exportPmi(figure, destination).files,
  run(_, { name }, { tags, lineage, warn }) {
    const names = fileNames(name.replace(/\.pmi$/i, ''), 'pmi', tags);
    // Only a preview: the paths are worked out when it is known where the file goes.
    const { text, notes } = composePmi(lineage!, { name: names.name, pathTo: (input) => input });
    notes.forEach(warn);
    return { kind: 'file', ...names, content: { format: 'text', text } };
  },
});
