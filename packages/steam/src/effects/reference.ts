// All that `kinora effects` and the reference page say comes from the definitions.
import type { EffectDescriptor, Parameter } from '@kinora/vault';
import { kindOf, type Catalog, type EffectKind } from './catalog.js';

export interface EffectReport extends Pick<EffectDescriptor, 'id' | 'version' | 'description' | 'accepts'> {
  readonly kind: EffectKind;
  /** This is the plug-in as the settings name it, or null for a built-in effect. */
  readonly plugin: string | null;
  readonly parameters: Readonly<Record<string, Parameter>>;
}

export function effectReports({ entries }: Catalog): EffectReport[] {
  return entries.map((entry) => {
    const { id, version, description, accepts, parameters } = entry.descriptor;
    return { id, version, kind: kindOf(entry), description, accepts, plugin: entry.plugin?.name ?? null, parameters };
  });
}

function rangeOf(parameter: Parameter): string {
  switch (parameter.type) {
    case 'number':
      return [`${parameter.min} to ${parameter.max}`, parameter.unit].filter(Boolean).join(' ');
    case 'choice':
      return parameter.choices.join(', ');
    case 'boolean':
      return 'true, false';
    case 'text':
      return 'text';
    default:
      return `a ${parameter.type === 'color' ? 'colour' : parameter.type}`;
  }
}

/** Gives each parameter's name, values, default and meaning. */
export function parameterRows({ parameters }: Pick<EffectReport, 'parameters'>): string[][] {
  return Object.entries(parameters).map(([name, parameter]) => {
    const usual = parameter.required ? 'required' : 'default' in parameter ? String(parameter.default) : '';
    return [name, rangeOf(parameter), usual, parameter.description];
  });
}

export function referencePage(reports: readonly EffectReport[]): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const section = (report: EffectReport): string[] => {
    const rows = parameterRows(report).map(([name = '', ...rest]) => row([`\`${name}\``, ...rest]));
    const table = [row(['Parameter', 'Values', 'Default', 'Meaning']), row(['---', '---', '---', '---']), ...rows];
    return [
      `### ${report.id}`,
      `${report.description} Version ${report.version}; accepts ${report.accepts.join(' and ')}.`,
      ...(rows.length > 0 ? [table.join('\n')] : []),
    ];
  };
  const kinds = { effect: 'Effects', transition: 'Transitions', generator: 'Generators' };
  return [
    '# Effect reference',
    '`kinora effects --markdown` writes this page from the definitions. [Effects](effects.md) says how to use them.',
    ...Object.entries(kinds).flatMap(([kind, title]) => [
      `## ${title}`,
      ...reports.filter((report) => report.kind === kind).flatMap(section),
    ]),
  ].join('\n\n');
}
