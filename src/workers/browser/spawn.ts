import type { Spawn } from '../pool';

export const spawnBrowserWorker: Spawn = (onDeath) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onDeath(event.message || 'it could not be loaded'));
  worker.addEventListener('messageerror', () => onDeath('its answer could not be read'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};
