import { invalid } from '@kinora/common';
import { effectReports, parameterRows, referencePage, suggestion } from '@kinora/steam';
import { engineSubsystem, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import { table } from './reports.js';

export function effects(
  host: Host,
  type: string | undefined,
  options: CommonOptions & { markdown?: boolean },
): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment, 0);
    return scriptSubsystem([engine], async ({ use }) => {
      const catalog = await use(engine).library.catalogFor();
      for (const text of catalog.failures) host.notifications.message({ severity: 'warning', text });
      const all = effectReports(catalog);
      const chosen = all.filter(({ id, version }) => [undefined, id, `${id}@${version}`].includes(type));
      const ids = all.map(({ id }) => id);
      if (type !== undefined && chosen.length === 0)
        throw invalid('unknown-effect', `there is no effect "${type}"${suggestion(type, ids)}`);
      print(options, { effects: chosen }, () => {
        if (options.markdown) return [referencePage(chosen)];
        if (type === undefined) {
          const rows = chosen.map(({ id, version, kind, accepts, description }) => [
            `${id}@${version}`,
            kind,
            accepts.join(' '),
            description,
          ]);
          return table([['TYPE', 'KIND', 'ACCEPTS', 'WHAT'], ...rows]);
        }
        return chosen.flatMap((effect) => [
          `${effect.id}@${effect.version}: ${effect.description}`,
          ...table([['PARAMETER', 'VALUES', 'DEFAULT', 'MEANING'], ...parameterRows(effect)]),
        ]);
      });
    });
  });
}
