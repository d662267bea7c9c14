import { syncFiles, type SyncedFile, type SyncOptions } from '@kinora/steam';
import { engineSubsystem, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';

function reportLines(reference: string, { src, offset, confidence, drift, hasPicture }: SyncedFile): string[] {
  const quotedReference = JSON.stringify(reference);
  const quotedSource = JSON.stringify(src);
  const distance = `${Math.abs(offset)}s`;
  const when = offset === 0 ? 'with' : `${distance} ${offset < 0 ? 'before' : 'after'}`;
  const measures = `confidence ${confidence.toFixed(2)}${drift === null ? '' : `, drift ${drift} ppm`}`;
  return [
    `${src}: offset ${offset}s, so it starts ${when} ${reference} (${measures})`,
    `  as the sound of a clip: { src: ${quotedReference}, audio: { src: ${quotedSource}, delay: ${offset}s } }`,
    ...(hasPicture
      ? [`  on a track of its own:  { src: ${quotedSource}, ${offset < 0 ? 'in' : 'at'}: ${distance} }`]
      : []),
  ];
}

export function sync(
  host: Host,
  reference: string,
  options: CommonOptions & SyncOptions,
  others: readonly string[],
): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment, 2);
    return scriptSubsystem([engine], async ({ use, signal }) => {
      const services = { ...use(engine), notifications: host.notifications };
      const synced = await syncFiles(reference, others, { ...options, signal }, services);
      const files = synced.map(({ src, offset, confidence, drift }) => ({ src, offset, confidence, drift }));
      print(options, { reference, files }, () => [
        ...synced.flatMap((file) => reportLines(reference, file)),
        ...(options.output === undefined ? [] : [`${options.output}: all lined up; render it with kinora render`]),
      ]);
    });
  });
}
