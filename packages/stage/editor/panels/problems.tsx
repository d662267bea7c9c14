import type { Ref } from '@kinora/steam/editor-api';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { act, step } from '../bus/acts.js';
import { rowItemOf, rewordMessage, ancestryOf, nameOf } from '../state/lookups.js';
import { mirror, useMirror } from '../state/mirror.js';
import { preferences, openSequence, select, useView } from '../state/view.js';
import { currentRows } from '../timeline/rows.js';
import { reveal } from '../timeline/viewport.js';
import { goTo } from '../viewer/transport.js';
import { Empty } from '../widgets/controls.js';
import { SEVERITY_ICONS } from '../widgets/toasts.js';

/** Opens an object's sequence, scrolls to the object and selects it. For an effect, it goes to the effect's owner. */
function goToObject({ table, id }: Ref): void {
  const { effects, clips, cues, subtitles, labels } = mirror().tables;
  const effect = table === 'effects' && effects.get(id);
  if (effect) {
    goToObject({ table: effect.on, id: effect.owner });
    return;
  }
  const ancestry = ancestryOf(table === 'clips' ? clips.get(id)?.track : table === 'tracks' ? id : undefined);
  const holder =
    ancestry[0] ??
    (table === 'labels' ? labels.get(id) : subtitles.get(table === 'cues' ? (cues.get(id)?.subtitles ?? '') : id));
  if (holder ?? table === 'sequences') openSequence(holder?.sequence ?? id);
  preferences.set({
    details: 'inspector',
    folded: preferences.get().folded.filter((track) => !ancestry.some((ancestor) => ancestor.id === track)),
  });
  useView.setState({ focus: 'timeline' });
  select(table, id);
  const item = rowItemOf({ table, id });
  if (item) {
    goTo('timeline', Math.ceil(item.start));
    reveal(item.start);
  }
  const row = currentRows().find((candidate) => candidate.id === holder?.id);
  if (row) requestAnimationFrame(() => document.querySelector('.track-heads')?.scrollTo({ top: row.top }));
}

const resync = (id: string, slip: boolean): void =>
  void act(step(`Resync ${nameOf('clips', id)}`, { cmd: 'clip.resync', id, slip }));

export function Problems(): ReactNode {
  const problems = useMirror((all) => all.problems);
  if (problems.length === 0)
    return (
      <Empty icon={CircleCheck} title="No problems">
        Missing files, and whatever else would spoil an export, show here.
      </Empty>
    );
  return (
    <div className="scrolling">
      {problems.map((problem, at) => {
        const Icon = SEVERITY_ICONS[problem.severity];
        return (
          <div key={at}>
            <button className="item problem" onClick={() => goToObject(problem)}>
              <Icon className={problem.severity} aria-label={problem.severity} />
              <span>
                <strong>{nameOf(problem.table, problem.id)}</strong>
                {rewordMessage(problem.message)}
              </span>
            </button>
            {problem.code === 'out-of-sync' && (
              <div className="bar">
                <button className="button" onClick={() => resync(problem.id, false)}>
                  Move it into sync
                </button>
                <button className="button" onClick={() => resync(problem.id, true)}>
                  Slip it into sync
                </button>
              </div>
            )}
          </div>
        );
      })}
    </div>
  );
}
