import type { ReactNode } from 'react';
import { useMirror } from '../state/mirror.js';
import { SEVERITY_ICONS } from '../widgets/toasts.js';

/** Shows what is wrong with the file that the editor follows, each with its line. */
export function Findings(): ReactNode {
  const followed = useMirror(({ project }) => project?.followed);
  if (!followed?.findings.length) return null;
  return (
    <section
      className={followed.isStale ? 'findings stale' : 'findings'}
      role="alert"
      aria-label="Findings in the file"
    >
      {followed.isStale && <strong>This save cannot be shown. The editor goes on as soon as these are mended:</strong>}
      {followed.findings.map(({ severity, text }, at) => {
        const Icon = SEVERITY_ICONS[severity];
        return (
          <p key={at}>
            <Icon className={severity} aria-label={severity} />
            <span>{text}</span>
          </p>
        );
      })}
    </section>
  );
}
