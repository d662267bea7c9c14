import { seededRandom } from '@kinora/tools/test-media';

/** Makes commands of every kind that mostly fit the session given, and now and then do not. */
export function commandSource(seed, prefix = '') {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const maybe = (share, value) => (random() < share ? value : undefined);
  let count = 0;
  const fresh = () => `${prefix}n${count++}`;
  const frames = (low, high) =>
    random() < 0.15 ? `${(low + random() * (high - low)).toFixed(1) / 10}s` : `${low + below(high - low + 1)}f`;

  return function next(session, inBatch = false) {
    const any = (table) => pick(session[table].all())?.id ?? 'none';
    const at = () =>
      pick([
        frames(0, 120),
        { [pick(['start', 'end'])]: any(pick(['clips', 'clips', 'labels'])), offset: maybe(0.5, frames(-5, 9)) },
      ]);
    const keys = (from, to) => [
      { at: frames(0, 4), value: from, ease: pick([undefined, 'hold', 'ease', [0.1, 0.7, 0.4, 1]]) },
      { at: frames(5, 20), value: to },
    ];
    const values = () => ({
      opacity: maybe(0.2, pick([0, 0.5, 1, keys(0, 1)])),
      gain: maybe(0.2, pick([-below(9), keys(-9, 0)])),
      pan: maybe(0.1, -0.5),
      blend: maybe(0.1, pick(['screen', 'normal'])),
      output: maybe(0.2, any('buses')),
    });
    const effect = () =>
      pick([
        { type: 'fade', in: frames(0, 4), out: frames(1, 4) },
        { type: 'blur', radius: 2 },
        { type: 'gain', gain: -3 },
        { type: 'transform', x: keys(0, 9), scale: 0.5 },
        { type: 'exposure', stops: keys(0, 1), at: maybe(0.5, frames(0, 9)), duration: maybe(0.5, frames(1, 9)) },
        { type: 'image-mask', src: 'logo.png' },
        { type: 'compressor', threshold: keys(-30, -10) },
        { type: 'stack', name: any('stacks') },
      ]);
    const clip = () => ({
      id: fresh(),
      ...pick([
        { src: 'A.mp4' },
        { src: 'B.mp4' },
        { src: 'music.wav' },
        { src: 'logo.png' },
        { color: '#f008' },
        { sequence: any('sequences') },
        { src: 'A.mp4', speed: pick([-1, 0, 0.5, 2, keys(1, 3)]) },
        { text: 'Hi', style: { size: keys(9, 20) } },
        { generator: pick([{ type: 'timecode' }, { type: 'bars', frequency: keys(100, 200) }]) },
      ]),
      in: maybe(0.7, frames(0, 60)),
      duration: maybe(0.95, frames(3, 30)),
      box: maybe(0.2, [below(50), below(50), 60, 40]),
      tags: maybe(0.3, ['speech']),
      effects: maybe(0.15, [effect()]),
      ...values(),
    });
    const dissolve = () => ({ type: pick(['dissolve', 'dissolve', 'wipe']), duration: frames(1, 5) });
    const id = any('clips');
    const by = frames(-8, 8);
    const edge = pick(['start', 'end']);
    const add = () => ({
      cmd: 'clip.add',
      track: any('tracks'),
      clip: { ...clip(), at: maybe(0.35, at()), transition: maybe(0.25, dissolve()) },
    });
    const makers = [
      ...Array(9).fill(add),
      () => ({
        cmd: 'clip.set',
        id,
        set: pick([
          values(),
          { at: at() },
          { at: null },
          { duration: frames(1, 30) },
          { audio: false },
          { name: `it's "${fresh()}": ☃` },
        ]),
      }),
      () => ({ cmd: pick(['clip.remove', 'clip.rippleDelete', 'transition.remove']), id }),
      () => ({ cmd: 'clip.move', id, by, track: maybe(0.5, any('tracks')) }),
      () => ({ cmd: pick(['clip.trim', 'clip.rippleTrim']), id, edge, by }),
      () => ({ cmd: pick(['clip.roll', 'clip.slip', 'clip.slide']), id, by }),
      () => ({ cmd: 'clip.split', id, at: frames(0, 60), newId: fresh() }),
      () => ({ cmd: pick(['clip.insert', 'clip.overwrite']), track: any('tracks'), at: frames(0, 80), clip: clip() }),
      () => ({ cmd: pick(['clip.copy', 'clip.detachSound']), id, newId: fresh(), track: maybe(0.5, any('tracks')) }),
      () => ({ cmd: 'clip.nest', ids: [id, any('clips')].slice(below(2)), sequence: fresh(), newId: fresh() }),
      () => ({ cmd: pick(['transition.set', 'transition.fit']), id, transition: dissolve() }),
      () => ({ cmd: 'clip.arrange', moves: [id, any('clips')].map((moved) => ({ id: moved, to: frames(0, 60) })) }),
      () => {
        const from = below(60);
        const range = { from: `${from}f`, to: `${from + 1 + below(20)}f`, tracks: maybe(0.3, [any('tracks')]) };
        return pick([
          { cmd: pick(['range.extract', 'range.lift']), ...range },
          { cmd: 'range.move', ...range, at: frames(0, 90) },
          { cmd: 'range.insert', at: range.from, duration: frames(1, 9) },
          { cmd: 'range.closeGap', at: range.from },
        ]);
      },
      () =>
        pick([
          { cmd: 'clip.rippleTrim', id, edge, by, sync: true },
          { cmd: 'clip.rippleDelete', id, sync: true },
          { cmd: 'clip.removeAll', ids: [id, any('clips')], closeGaps: random() < 0.5, linked: true },
          { cmd: 'clip.insert', track: any('tracks'), at: frames(0, 80), clip: clip(), sync: true },
          { cmd: pick(['clip.move', 'clip.roll', 'clip.slip', 'clip.slide']), id, by, linked: random() < 0.5 },
          { cmd: 'clip.arrange', moves: [{ id, to: frames(0, 60) }], copy: true },
        ]),
      () =>
        pick([
          { cmd: 'clip.speed', id, speed: pick([-2, 0, '50%', 3]), sync: random() < 0.5 },
          { cmd: 'clip.stretch', id, edge, by },
          { cmd: pick(['clip.reverse', 'clip.resync']), id },
          { cmd: 'clip.freeze', id, at: frames(0, 40) },
          { cmd: 'clip.replace', id, src: 'B.mp4' },
          { cmd: 'track.anchor', id: any('tracks'), to: any(pick(['tracks', 'clips'])) },
          { cmd: 'label.anchor', id: any('labels'), to: id },
          { cmd: 'cue.anchor', id: any('cues'), to: id },
          { cmd: 'timeline.duplicate', id: any('timelines'), newId: fresh(), aspect: maybe(0.5, '9:16') },
        ]),
      () => ({ cmd: 'clip.anchor', id, to: maybe(0.7, any('clips')) ?? null, edge }),
      () => ({
        cmd: 'track.add',
        track: { id: fresh(), ...values() },
        ...pick([{}, { parent: any('tracks') }, { before: any('tracks') }, { sequence: any('sequences') }]),
      }),
      () => ({
        cmd: 'track.set',
        id: any('tracks'),
        set: pick([
          values(),
          { offset: frames(0, 9) },
          { [pick(['mute', 'solo', 'lock', 'syncLock'])]: random() < 0.25 },
        ]),
      }),
      () =>
        pick([
          { cmd: 'track.move', id: any('tracks'), parent: pick([null, any('tracks')]) },
          { cmd: 'track.move', id: any('tracks'), before: any('tracks') },
        ]),
      () => {
        const [table, noun] = pick([
          ['tracks', 'track'],
          ['sequences', 'sequence'],
          ['labels', 'label'],
          ['effects', 'effect'],
          ['buses', 'bus'],
          ['rules', 'rule'],
          ['assets', 'asset'],
          ['bins', 'bin'],
          ['timelines', 'timeline'],
          ['stacks', 'stack'],
          ['subtitles', 'subtitles'],
          ['cues', 'cue'],
        ]);
        return { cmd: `${noun}.remove`, id: any(table) };
      },
      () =>
        pick([
          { cmd: 'label.add', label: { id: fresh(), at: at() } },
          { cmd: 'label.set', id: any('labels'), set: { at: at() } },
        ]),
      () => ({
        cmd: 'effect.add',
        effect: effect(),
        ...pick([{ clip: id }, { track: any('tracks') }, { bus: any('buses') }, { stack: any('stacks') }]),
      }),
      () => ({ cmd: 'stack.add', stack: { id: fresh(), effects: [effect()] } }),
      () =>
        pick([
          { cmd: 'subtitles.add', subtitles: { id: fresh(), burn: true, at: maybe(0.5, at()) } },
          { cmd: 'subtitles.set', id: any('subtitles'), set: { offset: by } },
          {
            cmd: 'cue.add',
            subtitles: any('subtitles'),
            cue: { id: fresh(), at: at(), duration: frames(1, 20), text: 'Hm' },
          },
          { cmd: 'cue.set', id: any('cues'), set: { text: [{ text: 'Oh', italic: true }] } },
        ]),
      () =>
        pick([
          { cmd: 'effect.set', id: any('effects'), set: { radius: 3 } },
          { cmd: 'effect.move', id: any('effects') },
        ]),
      () =>
        pick([
          { cmd: 'bus.add', bus: { id: fresh(), type: pick(['video', 'audio']) } },
          { cmd: 'bus.set', id: any('buses'), set: pick([{ output: any('buses') }, { gain: -2 }, { opacity: 0.5 }]) },
        ]),
      () => ({
        cmd: 'rule.add',
        rule: {
          id: fresh(),
          match: pick([{ tag: 'speech' }, { stream: 'still' }, { track: any('tracks') }]),
          set: values(),
        },
      }),
      () =>
        pick([
          { cmd: 'sequence.add', sequence: { id: fresh() } },
          {
            cmd: 'timeline.add',
            timeline: { id: fresh(), width: 54, height: 96, fps: maybe(0.5, 25), sequence: any('sequences') },
          },
        ]),
      () =>
        pick([
          { cmd: 'bin.add', bin: { id: fresh(), parent: maybe(0.5, any('bins')) } },
          { cmd: 'asset.set', id: any('assets'), set: { bin: any('bins') } },
          { cmd: 'asset.tag', id: any('assets'), add: ['speech'] },
          { cmd: 'asset.relink', id: any('assets'), src: 'B.mp4' },
        ]),
      ...(inBatch
        ? []
        : [
            () => ({ cmd: 'batch', commands: [next(session, true), next(session, true)] }),
            () => pick([{ cmd: 'undo' }, { cmd: 'undo' }, { cmd: 'redo' }, { cmd: 'undo', seq: 1 + below(60) }]),
          ]),
    ];
    return JSON.parse(JSON.stringify(pick(makers)()));
  };
}

/** Runs a command, and says whether it was taken. A refusal must be a considered one, and must change nothing. */
export async function attempt(dispatcher, command) {
  const session = dispatcher.session;
  const seq = dispatcher.history.seq;
  try {
    await dispatcher.execute(command);
    return true;
  } catch (error) {
    if (!['invalid', 'state'].includes(error.class))
      throw new Error(`${JSON.stringify(command)} crashed`, { cause: error });
    if (dispatcher.session !== session || dispatcher.history.seq !== seq)
      throw new Error('a refused command changed the session', { cause: error });
    return false;
  }
}
