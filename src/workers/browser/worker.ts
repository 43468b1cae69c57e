import { expose } from 'comlink';
import { workerApi } from '../api';
import { browserPress } from './press';

expose(workerApi(browserPress));
