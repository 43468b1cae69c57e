import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { workerApi } from '../api';
import { rasterise } from './rasterise';

expose(workerApi(rasterise), nodeEndpoint(parentPort!));
