const FFMPEG = { ffmpeg: 'ffmpeg', ffprobe: 'ffmpeg' };
const CHROMIUM = { chromium: 'chromium' };
const REDIS = { 'redis-server': 'redis-server' };

/**
 * For each package, the commands that its tests run, each with the Debian package that has it.
 * @type {Record<string, Record<string, string>>}
 */
export const TEST_PROGRAMS = {
  common: {},
  vault: { ...FFMPEG, ...CHROMIUM, ...REDIS, 'firefox-esr': 'firefox-esr' },
  steam: { ...FFMPEG, ...CHROMIUM, ...REDIS, melt: 'melt' },
  stage: { ...FFMPEG, ...CHROMIUM },
  app: { ...FFMPEG, ...CHROMIUM, ...REDIS, openssl: 'openssl', git: 'git' },
};
