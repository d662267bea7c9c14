/// <reference lib="dom" />
// These functions run inside the editor's page, so each must stand alone.

export type WheelStep = Pick<WheelEventInit, 'deltaX' | 'deltaY' | 'ctrlKey'>;

export type KeyPress = Pick<KeyboardEventInit, 'key' | 'shiftKey' | 'ctrlKey'>;

export async function untilThere(selectors: readonly string[]): Promise<void> {
  while (!selectors.every((selector) => document.querySelector(selector)))
    await new Promise((resolve) => setTimeout(resolve, 10));
}

/** Presses keys with a pause after each, as a hand does. */
export async function press(keys: readonly KeyPress[]): Promise<void> {
  for (const key of keys) {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { ...key, bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 250));
  }
}

/** Turns the wheel once a frame of the screen. Gives the main thread's milliseconds for each: events, drawing, layout and paint. */
export async function wheelFrames(steps: readonly WheelStep[]): Promise<number[]> {
  const canvas = document.querySelector('.surface canvas');
  const { port1, port2 } = new MessageChannel();
  const nextTask = (): Promise<unknown> =>
    new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  const times = [];
  for (const step of steps) {
    // This callback is asked for first, so that it runs before the page's own drawing.
    const frameStart = new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
    const began = performance.now();
    canvas?.dispatchEvent(new WheelEvent('wheel', { ...step, clientX: 900, clientY: 800, cancelable: true }));
    await Promise.resolve();
    const handling = performance.now() - began;
    const started = await frameStart;
    await nextTask();
    times.push(handling + performance.now() - started);
  }
  return times;
}

/** Gives the milliseconds from a key until the timeline has been painted with the edit that it makes. */
export async function editShown(key: KeyPress): Promise<number> {
  const canvas = document.querySelector<HTMLElement>('.surface canvas');
  const before = canvas?.dataset.seq;
  const began = performance.now();
  const drawn = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${key.key ?? ''} made no edit`)), 10_000);
    const observer = new MutationObserver(() => canvas?.dataset.seq !== before && resolve(observer));
    if (canvas) observer.observe(canvas, { attributes: true });
  });
  document.body.dispatchEvent(new KeyboardEvent('keydown', { ...key, bubbles: true }));
  ((await drawn) as MutationObserver).disconnect();
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}

/** Starts to watch for the longest time in which the page's thread takes no input, which `longestStall` then gives. */
export async function watchStalls(): Promise<void> {
  const { dataset } = document.documentElement;
  let last = performance.now();
  dataset.stall = '0';
  const timer = setInterval(() => {
    if (dataset.stall === undefined) clearInterval(timer);
    else dataset.stall = String(Math.max(Number(dataset.stall), performance.now() - last));
    last = performance.now();
  }, 4);
  await Promise.resolve();
}

/** Ends the watch, a second later so that it covers what follows an edit. */
export async function longestStall(): Promise<number> {
  const { dataset } = document.documentElement;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const longest = Number(dataset.stall);
  delete dataset.stall;
  return longest;
}

/** Types a time into the timeline's timecode field, which moves the playhead there. */
export async function goTo(time: string): Promise<void> {
  const field = document.querySelector<HTMLInputElement>('[aria-label="Timeline viewer"] [aria-label="Timecode"]');
  field?.focus();
  Reflect.set(HTMLInputElement.prototype, 'value', time, field);
  field?.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve, 100));
  field?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve, 400));
}

/** Fails unless the page shows a text, which proves that the keys did what is being timed. */
export async function expectText(text: string): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 250));
  if (!document.body.innerText.includes(text)) throw new Error(`the page does not show "${text}"`);
}

/** Plays, and counts the different pictures that the viewer holds when the screen is refreshed, until it holds `last`. */
export async function picturesShown(last: number): Promise<number> {
  const canvas = document.querySelector<HTMLElement>('[aria-label="Timeline picture"]');
  const seen = new Set<string | undefined>();
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
  while (!seen.has(String(last))) {
    await new Promise(requestAnimationFrame);
    seen.add(canvas?.dataset.frame);
  }
  return seen.size;
}
