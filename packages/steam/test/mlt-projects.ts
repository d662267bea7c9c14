// These write MLT XML, and have melt play it.
import { execFileSync } from 'node:child_process';

export const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const properties = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<property name="${name}">${escaped(value)}</property>`)
    .join('');

const element =
  (name) =>
  (attributes, values = {}, ...inner) =>
    `<${name} ${attributes}>${properties(values)}${inner.join('')}</${name}>\n`;

export const producer = element('producer');
export const chain = element('chain');
export const playlist = element('playlist');
export const tractor = element('tractor');
export const transition = element('transition');
export const filter = element('filter');
export const use = (id, from, to, ...filters) =>
  element('entry')(`producer="${id}" in="${from}" out="${to}"`, {}, ...filters);
export const tracks = (...ids) => ids.map((id) => `<track producer="${id}"/>`).join('');
export const colour = (id, resource, ...filters) =>
  producer(`id="${id}"`, { mlt_service: 'color', resource, length: 100_000 }, ...filters);

/** The frame is 160 by 96 pixels. The first service stands on line 3. */
export function project(services, [num, den] = [25, 1]) {
  const shape = 'sample_aspect_num="1" sample_aspect_den="1" display_aspect_num="5" display_aspect_den="3"';
  const rate = `frame_rate_num="${num}" frame_rate_den="${den}"`;
  const profile = `<profile width="160" height="96" progressive="1" ${shape} ${rate} colorspace="601"/>`;
  return `<?xml version="1.0"?>\n<mlt LC_NUMERIC="C" producer="main_bin">${profile}\n${services.join('')}</mlt>`;
}

/** MLT loads its Qt services only if a display is named, although they draw off screen. */
export function melt(folder, name, consumer) {
  execFileSync('melt', ['-silent', `xml:${name}`, '-consumer', ...consumer, 'real_time=-1'], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, QT_QPA_PLATFORM: 'offscreen', DISPLAY: 'none' },
    stdio: 'ignore',
    timeout: 60_000,
  });
}
