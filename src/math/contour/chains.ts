import type { Polylines } from '../../data/figure';

/** Directed segments between numbered nodes, to be joined end to end into long lines. */
export class Chains {
  private readonly nodes = new Map<number, Node>();

  /** The node with this key, which is placed when first asked for. */
  node(key: number, x: number, y: number): Node {
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = { x, y, next: [], arrivals: 0 }));
    return node;
  }

  link(from: Node, to: Node): void {
    from.next.push(to);
    to.arrivals++;
  }

  /** Uses the segments up. A closed line ends on its first point. */
  join(): Polylines {
    const lines: number[] = [];
    const follow = (start: Node): void => {
      if (lines.length > 0) lines.push(NaN, NaN);
      lines.push(start.x, start.y);
      for (let node = start.next.pop(); node; node = node.next.pop()) {
        node.arrivals--;
        lines.push(node.x, node.y);
      }
    };
    // Open lines go first, so that none is entered in its middle.
    for (const node of this.nodes.values()) while (node.next.length > node.arrivals) follow(node);
    for (const node of this.nodes.values()) while (node.next.length > 0) follow(node);
    return Float64Array.from(lines);
  }
}

export interface Node {
  readonly x: number;
  readonly y: number;
  readonly next: Node[];
  arrivals: number;
}
