// This shows the built page in Chromium, against the server on a stand-in core. It is for what needs a DOM.
import { launchChromium } from '@kinora/tools/browser';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { controlsOf, newPage } from './page-controls.js';
import { editorServer } from './stand-in-core.js';

/** The tests of a file share one tab, whose caches make each load quick. `visit` loads it anew, with a new project. */
export function pageInBrowser() {
  const server = editorServer();
  const faults = [];
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await newPage(browser, faults);
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    // This plain text has the page's origin, so the tab keeps its process.
    await page.goto(new URL('/challenge', server.url()).href);
    expect(faults.splice(0)).toEqual([]);
  });
  /** `beforeOpening` runs once the project has been made. */
  const visit = async (cut, beforeOpening) => {
    const name = await server.makeProject(cut);
    beforeOpening?.();
    await server.open(name);
    await page.goto(server.url());
    return { ...controlsOf(page), name };
  };
  return { ...server, visit };
}
