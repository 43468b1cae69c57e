import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { workerApi } from '../api';
import { nodePress } from './press';

expose(workerApi(nodePress()), nodeEndpoint(parentPort!));
