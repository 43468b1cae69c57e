declare module '*/h5wasm/dist/esm/hdf5_util.js' {
  export default function start(handlers: {
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<typeof import('h5wasm').Module>;
}
