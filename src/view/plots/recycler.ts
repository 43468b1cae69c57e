/** Keeps costly objects from one frame to the next, and destroys those that a frame did not use. */
export class Recycler<Key, Item extends { destroy(): void }> {
  private spare = new Map<Key, Item[]>();
  private used = new Map<Key, Item[]>();

  take(key: Key, make: () => Item): Item {
    const item = this.spare.get(key)?.pop() ?? make();
    this.used.set(key, [...(this.used.get(key) ?? []), item]);
    return item;
  }

  endFrame(): void {
    for (const item of [...this.spare.values()].flat()) item.destroy();
    this.spare = this.used;
    this.used = new Map();
  }
}
