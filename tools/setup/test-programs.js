const FFMPEG = { ffmpeg: 'ffmpeg', ffprobe: 'ffmpeg' };
const CHROMIUM = { chromium: 'chromium' };

/**
 * For each package, the commands that its tests run, each with the Debian package that has it.
 * @type {Record<string, Record<string, string>>}
 */
export const TEST_PROGRAMS = {
  common: {},
  vault: { ...FFMPEG, convert: 'imagemagick' },
  steam: {
    ...FFMPEG,
    ...CHROMIUM,
    'firefox-esr': 'firefox-esr',
    melt: 'melt',
    python3: 'python3',
    pip3: 'python3-pip',
  },
  stage: { ...FFMPEG, ...CHROMIUM },
  app: { ...FFMPEG, ...CHROMIUM, 'redis-server': 'redis-server', openssl: 'openssl', git: 'git' },
};
