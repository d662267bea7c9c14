// A render says what is wrong each time, and never passes off a wrong film as right.
import fs, { readFileSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { makeNumberedVideo, readPackets, words } from '@kinora/tools/test-media';
import { expect, onTestFinished, test } from 'vitest';
import { writeWhole } from '../src/support/pending-file.js';
import { oneTrack, workspace } from './workspace.js';

const { path, write, files, engine, render, renderFile, refusal } = workspace();

test('each render warns of damage, also one that shows only frames which refer to the damaged one', async () => {
  const args = words`-c:v mpeg4 -g 1000 -sc_threshold 1000000000`;
  const bytes = readFileSync(makeNumberedVideo(path('hit.mp4'), { frames: 200, args }));
  const { pos, size } = readPackets(path('hit.mp4'), 'v')[10];
  write('hit.mp4', bytes.fill(0, Number(pos), Number(pos) + Number(size) - 1));
  for (const range of [undefined, undefined, '150f-200f']) {
    const { warnings, cached } = await renderFile('hit.mp4', 'out.mp4', { overwrite: true, range });
    expect([warnings, cached]).toEqual([expect.stringMatching(/hit.mp4 is damaged near/), 0]);
  }
});

test.each([
  ['in place', (name, bytes) => writeFileSync(path(name), bytes, { flag: 'r+' })],
  ['by another file', (name, bytes) => fs.renameSync(path(write('next', bytes)), path(name))],
])('a source that is rewritten %s during a render fails it', async (_, rewrite) => {
  const bytes = readFileSync(makeNumberedVideo(path('live.mp4'), { frames: 50 }));
  const { notifications } = engine();
  const { progress } = notifications;
  onTestFinished(() => void (notifications.progress = progress));
  notifications.progress = ({ done }) => {
    if (done === 0) return;
    notifications.progress = progress;
    rewrite('live.mp4', bytes);
  };
  const message = await refusal(() => renderFile('live.mp4', 'live-out.mp4', { copy: false }), 'external');
  expect(message).toBe('live.mp4 changed while it was in use');
});

test('a picture that libav cannot hold is refused with the real limit, and the widest is rendered', async () => {
  const red = (width, height) => oneTrack({ width, height }, [{ color: 'red', duration: '1f' }]);
  await render(red(16384, 16), 'wide.y4m');
  expect(await refusal(() => render(red(16384, 16130), 'large.y4m'))).toContain('can be 16128 high');
});

test('an output that another program holds is replaced once that lets go', async () => {
  const { renameSync } = fs;
  onTestFinished(() => {
    fs.renameSync = renameSync;
    syncBuiltinESMExports();
  });
  const seen = [];
  fs.renameSync = (from, to) => {
    if (seen.push(readFileSync(to, 'utf8')) < 3) throw Object.assign(new Error('held'), { code: 'EPERM' });
    renameSync(from, to);
  };
  syncBuiltinESMExports();
  const destination = { path: write('held.txt', 'old'), overwrite: true, inputs: [] };
  await writeWhole(destination, (draft) => writeFileSync(draft, 'new'));
  expect([...seen, readFileSync(path('held.txt'), 'utf8')]).toEqual(['old', 'old', 'old', 'new']);
  expect(files().filter((name) => /^(held|\.)/.test(name))).toEqual(['held.txt']);
});
