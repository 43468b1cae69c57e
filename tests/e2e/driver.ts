import { expect } from 'vitest';

const PATIENCE = { timeout: 30_000, interval: 50 };

/** Retries until the page has caught up. */
export const eventually = (read) => expect.poll(read, PATIENCE);

/** The app as a user handles it: real pointer and key events, and only what is on the screen. */
export function driverOf(page) {
  const node = (id) => page.locator(`[data-node="${id}"]`);
  const plot = (id) => page.locator(`[data-plot="${id}"]`);
  const field = (label) => page.locator('.inspector').getByLabel(label, { exact: true });

  async function centre(locator) {
    const { x, y, width, height } = await locator.evaluate((element) =>
      element.getBoundingClientRect().toJSON(),
    );
    return { x: x + width / 2, y: y + height / 2 };
  }

  async function drag(from, to, whileHeld = async () => {}) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 6 });
    await whileHeld();
    await page.mouse.up();
  }

  const socket = (id, side, port) =>
    centre(
      node(id)
        .locator(`.socket.${side}${port ? `[data-port="${port}"]` : ''}`)
        .first(),
    );

  return {
    node,
    plot,
    field,
    centre,
    drag,
    socket,
    result: (id) => node(id).locator('.result').innerText(),
    notice: () => page.locator('.status-bar p').innerText(),
    wires: () =>
      page
        .locator('[data-wire]')
        .evaluateAll((all) => all.map(({ dataset }) => dataset.wire).sort()),
    runs: () =>
      page
        .locator('.node')
        .evaluateAll((all) =>
          Object.fromEntries(all.map(({ dataset }) => [dataset.node, Number(dataset.runs)])),
        ),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    select: (id) => node(id).locator('.caption, .result').last().click(),
    wire: async (from, to, port) =>
      drag(await socket(from, 'output'), await socket(to, 'input', port)),

    /** Until every node has settled and every canvas is painted. */
    idle: () =>
      eventually(() => page.locator('[aria-busy="true"], [data-busy="true"]').count()).toBe(0),

    type: async (label, text) => {
      await field(label).click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },

    /** Where a point of the data is on the screen, given the limits of a plot's linear axes. */
    locate: async (id, { x: [left, right], y: [top, bottom] }, point) => {
      const frame = await plot(id).locator('.overlay').boundingBox();
      return {
        x: frame.x + (frame.width * (point.x - left)) / (right - left),
        y: frame.y + (frame.height * (point.y - top)) / (bottom - top),
      };
    },

    /** Red, green and blue of a plot's canvas at a place on the screen. */
    colourAt: (id, place) =>
      plot(id)
        .locator('canvas')
        .evaluate((canvas, { x, y }) => {
          const box = canvas.getBoundingClientRect();
          const density = canvas.width / box.width;
          const pixel = canvas
            .getContext('2d')
            .getImageData((x - box.x) * density, (y - box.y) * density, 1, 1);
          return Array.from(pixel.data.subarray(0, 3));
        }, place),

    /** A canvas's size, and its red, green, blue and alpha bytes. */
    pixelsOf: async (canvas) => {
      const { encoded, ...size } = await canvas.evaluate((element) => {
        const { width, height } = element;
        const { data } = element.getContext('2d').getImageData(0, 0, width, height);
        return {
          width,
          height,
          encoded: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')),
        };
      });
      return { ...size, pixels: Buffer.from(encoded, 'base64') };
    },

    picture: (id) =>
      plot(id)
        .locator('canvas')
        .evaluate((canvas) => canvas.toDataURL()),

    /** The desktop's part of a drop cannot be played with the mouse, so the event is made here. */
    dropFiles: async (target, files) => {
      const dataTransfer = await page.evaluateHandle((texts) => {
        const transfer = new DataTransfer();
        for (const name of Object.keys(texts)) transfer.items.add(new File([texts[name]], name));
        return transfer;
      }, files);
      await target.dispatchEvent('drop', { dataTransfer });
    },
  };
}
