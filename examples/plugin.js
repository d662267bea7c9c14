// A plug-in with one of each kind. Try it: kinora effects example.duotone --plugin examples/plugin.js

/** @type {import('kinora').EffectDefinition} */
const duotone = {
  id: 'example.duotone',
  version: 1,
  description: 'Prints the picture in two inks.',
  accepts: ['rgb'],
  parameters: {
    dark: { type: 'color', default: 'navy', description: 'What black becomes.' },
    light: { type: 'color', default: 'gold', description: 'What white becomes.' },
  },
  rgb:
    ({ values: { dark, light } }) =>
    ({ red, green, blue }) => {
      for (let at = 0; at < red.length; at++) {
        const grey = (red[at] + green[at] + blue[at]) / 3;
        red[at] = dark[0] + grey * (light[0] - dark[0]);
        green[at] = dark[1] + grey * (light[1] - dark[1]);
        blue[at] = dark[2] + grey * (light[2] - dark[2]);
      }
    },
};

const tremolo = {
  id: 'example.tremolo',
  version: 1,
  description: 'Makes the sound pulse.',
  accepts: ['sound'],
  parameters: {
    rate: { type: 'number', min: 0, max: 40, default: 5, unit: 'Hz', description: 'Pulses a second.' },
    depth: { type: 'number', min: 0, max: 1, default: 0.5, description: 'How far the sound falls.' },
  },
  sound:
    () =>
    ({ channels, curve, integral }) => {
      const turns = integral('rate');
      const depth = curve('depth');
      for (const samples of channels)
        for (let at = 0; at < samples.length; at++) samples[at] *= 1 - depth[at] * Math.sin(Math.PI * turns[at]) ** 2;
    },
};

const blinds = {
  id: 'example.blinds',
  version: 1,
  kind: 'transition',
  description: 'Slats open onto the new picture.',
  accepts: ['yuv'],
  parameters: { slats: { type: 'number', min: 1, max: 100, default: 8, description: 'How many there are.' } },
  yuv({ values, progress }, planes, next) {
    planes.forEach(({ samples, width, height, stride }, index) => {
      for (let row = 0; row < height; row++) {
        const start = row * next[index].stride;
        if ((((row + 0.5) / height) * values.slats) % 1 < progress)
          samples.set(next[index].samples.subarray(start, start + width), row * stride);
      }
    });
  },
};

const stripes = {
  id: 'example.stripes',
  version: 1,
  kind: 'generator',
  description: 'Grey stripes that drift to the right.',
  accepts: ['rgb'],
  timed: true,
  parameters: {
    period: { type: 'number', min: 2, max: 4000, default: 64, unit: 'pixels', description: 'Their spacing.' },
  },
  rgb:
    ({ values, width, time }) =>
    ({ red, green, blue }) => {
      for (let at = 0; at < red.length; at++)
        red[at] = green[at] = blue[at] = Math.sin(Math.PI * ((at % width) / values.period - time)) ** 2;
    },
};

export default [duotone, tremolo, blinds, stripes];
