import { extensionOf } from '../data/paths';
import { isGraphFile } from '../graph/file';

export const isPmiFile = (path: string): boolean => extensionOf(path) === 'pmi';

/** A file that is opened as a graph, where any other is data for a reader. */
export const isDocument = (path: string): boolean => isGraphFile(path) || isPmiFile(path);
