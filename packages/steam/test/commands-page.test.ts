import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { COMMAND_SECTIONS } from '../src/commands/catalog.js';

const PAGE = join(import.meta.dirname, '../../../docs/commands.md');

function tableOf(commands) {
  const rows = Object.entries(commands).map(([name, { schema, description }]) => {
    const args = Object.entries(schema.shape).map(([arg, { type }]) =>
      type === 'optional' ? `[\`${arg}\`]` : `\`${arg}\``,
    );
    return `| \`${name}\` | ${args.join(', ')} | ${description} |\n`;
  });
  return `| Command | Arguments | Does |\n| - | - | - |\n${rows.join('')}`;
}

test('the tables of docs/commands.md are those of the commands; vitest --update rewrites them', async () => {
  let page = readFileSync(PAGE, 'utf8');
  for (const [title, commands] of Object.entries(COMMAND_SECTIONS)) {
    const table = new RegExp(`(?<=## ${title}\n\n)(\\|.*\n)+`);
    expect(page).toMatch(table);
    page = page.replace(table, () => tableOf(commands));
  }
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(PAGE);
});
