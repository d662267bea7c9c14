import { expect, test } from 'vitest';

test('the exports load no libav, which only workers need', async () => {
  const loaded = () => process.report.getReport().sharedObjects.some((path) => path.endsWith('node-av.node'));
  await import('../src/index.js');
  expect(loaded()).toBe(false);
  await import('../src/libav/status.js');
  expect(loaded()).toBe(true);
});
