import type { MenuItems } from '../widgets/menus.js';
import { EDITING as E } from './editing.js';
import { MEDIA as M } from './media.js';
import { PLAYING as P } from './playing.js';
import { STRUCTURE as S, TOOLS, VIEWING as V } from './structure.js';

const ON_CLIPS = [E.dissolve, E.undissolve, null, E.mute, E.detach, E.anchor, E.free, E.nest, E.open];

/** Every action that has a key is in one of these. */
export const MENUS: Readonly<Record<string, MenuItems>> = {
  File: [M.create, M.open, M.save, M.close, null, M.import, M.subtitles, null, M.film, M.timeline],
  Edit: [
    E.undo,
    E.redo,
    null,
    E.cut,
    E.copy,
    E.paste,
    E.remove,
    E.rippleDelete,
    null,
    E.selectAll,
    E.selectHere,
    E.selectNone,
  ],
  Clip: [E.insert, E.overwrite, null, E.split, E.trimStart, E.trimEnd, E.nudgeLeft, E.nudgeRight, null, ...ON_CLIPS],
  Timeline: [
    S.title,
    S.cue,
    S.label,
    null,
    S.track,
    S.audioBus,
    S.videoBus,
    S.timeline,
    null,
    ...Object.values(TOOLS),
    null,
    V.snapping,
  ],
  Play: Object.values(P).flatMap((action) => ([P.back, P.markIn, P.swap].includes(action) ? [null, action] : [action])),
  View: [V.zoomIn, V.zoomOut, V.fit, null, V.palette],
};

export const CLIP_MENU: MenuItems = [
  E.cut,
  E.copy,
  E.paste,
  null,
  E.split,
  E.remove,
  E.rippleDelete,
  null,
  ...ON_CLIPS,
];
export const SPACE_MENU: MenuItems = [
  E.paste,
  null,
  S.title,
  S.cue,
  S.label,
  S.track,
  null,
  P.markIn,
  P.markOut,
  P.unmark,
  null,
  V.fit,
];
