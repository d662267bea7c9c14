import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the exports load no libav, which only workers need', () => {
  // Other tests load libav into this process, so the built package is tried in a new one.
  const program = `
    const loaded = () => process.report.getReport().sharedObjects.some((path) => path.endsWith('node-av.node'));
    await import('../dist/index.js');
    const before = loaded();
    await import('../dist/libav/status.js');
    console.log(before, loaded());`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe('false true\n');
});
