// This file handles assets, effects and files that are dragged onto the timeline.
import type { DragEvent } from 'react';
import { applyEntry, makeGeneratorClip } from '../actions/effects.js';
import { importDropped } from '../actions/media.js';
import { addClips, markedPart, stillOf } from '../actions/placing.js';
import { nameOf, labelFromId } from '../state/lookups.js';
import { itemsOf } from '../state/mirror.js';
import { select, sequenceOf, useView } from '../state/view.js';
import { dragPayload, type DragPayload } from './drag-payload.js';
import { hitAt, type Hit } from './hit.js';
import { pointIn, showPointing, snapFrame } from './pointing.js';
import { currentRows, heightOf, tracksOf } from './rows.js';

const addsClips = (payload: DragPayload | undefined): boolean =>
  !payload || 'assets' in payload || payload.definition.kind === 'generator';
const trackAt = (hit: Hit): string | undefined =>
  'row' in hit && hit.row?.table === 'tracks' ? hit.row.id : undefined;
/** Gives the frame at which a dropped clip starts. The first clip of an empty film goes to its start. */
const dropFrameAt = ({ frame }: Hit): number =>
  currentRows().every(({ table, id }) => itemsOf(table, id).length === 0) ? 0 : snapFrame(frame);

export function previewDrop(event: DragEvent): void {
  const hit = hitAt(pointIn(event.currentTarget, event));
  const payload = dragPayload();
  const row = 'row' in hit ? hit.row : undefined;
  showPointing();
  if (!('row' in hit) || row?.table === 'subtitles' || (!payload && !event.dataTransfer.types.includes('Files')))
    return;
  if (addsClips(payload)) {
    const parts = payload && 'assets' in payload ? payload.assets.map(markedPart) : [stillOf({})];
    const start = dropFrameAt(hit);
    const frames = parts.reduce((sum, part) => sum + part.frames, 0);
    showPointing({
      ghosts: [{ row: row ?? { top: heightOf(currentRows()), height: 60 }, start, end: start + frames }],
    });
  } else if (hit.on === 'item') showPointing({ ghosts: [{ row: hit.row, ...hit.item }] });
  else return;
  event.preventDefault();
}

/** Adds what was dropped. With Ctrl, clips are inserted, and below the last track they get a new track. */
export async function drop(event: DragEvent): Promise<void> {
  const hit = hitAt(pointIn(event.currentTarget, event));
  const payload = dragPayload();
  const files = [...event.dataTransfer.files];
  const track = trackAt(hit);
  const at = dropFrameAt(hit);
  const mode = event.ctrlKey || event.metaKey ? 'insert' : 'overwrite';
  const lowestTrack = tracksOf(sequenceOf())[0]?.id;
  event.preventDefault();
  event.stopPropagation();
  showPointing();
  useView.setState({ focus: 'timeline' });
  if (!payload || 'assets' in payload) {
    const assets = payload?.assets ?? (await importDropped(files));
    await addClips(
      `Add ${assets.map((id) => nameOf('assets', id)).join(', ')}`,
      assets.map(markedPart),
      track,
      at,
      mode,
      lowestTrack,
    );
  } else if (payload.definition.kind === 'generator') {
    const clip = await makeGeneratorClip(payload);
    if (clip)
      await addClips(`Add ${labelFromId(payload.definition.id)}`, [stillOf(clip)], track, at, mode, lowestTrack);
  } else if (hit.on === 'item') {
    // A transition goes to the nearer cut, which may be the start of the next clip.
    const { start, end } = hit.item;
    const nearEnd = payload.definition.kind === 'transition' && hit.frame > (start + end) / 2;
    const next = nearEnd
      ? itemsOf('tracks', hit.row.id).find((candidate) => candidate.start > start && candidate.start <= end)
      : undefined;
    select('clips', (next ?? hit.item).id);
    await applyEntry(payload, 'clips', [(next ?? hit.item).id]);
  }
}
