// Dolby Vision describes each frame by metadata that only its own encoders make, so it lasts only through a pure copy.
import { present } from '@kinora/common';
import type { ContainerSettings, MediaInfo, PictureType } from '@kinora/vault';
import type { FilmPlan } from './film-plan.js';

export interface DolbyVisionDecision {
  /** The configuration that the film keeps. */
  readonly config?: string;
  readonly warning?: string;
}

function obstacle({ pieces, media }: FilmPlan, config: string, { muxer }: ContainerSettings): string | undefined {
  if (!pieces.every((piece) => 'run' in piece)) return 'some frames are encoded';
  if (media.some(({ picture }) => picture?.dolbyVision !== config)) return 'not all of the footage has the same kind';
  return muxer === 'mov' ? 'Kinora writes it only into MP4 and Matroska files' : undefined;
}

export function decideDolbyVision(
  plan: FilmPlan,
  output: PictureType,
  container: ContainerSettings,
): DolbyVisionDecision {
  // Whoever asks for SDR from HDR footage expects no Dolby Vision.
  const hasDolbyVision = ({ picture }: MediaInfo): boolean =>
    picture?.dolbyVision !== undefined && (output.transfer !== undefined || picture.type.transfer === undefined);
  const footage = plan.media.find(hasDolbyVision);
  if (!footage) return {};
  const config = present(footage.picture?.dolbyVision);
  const cause = obstacle(plan, config, container);
  if (!cause) return { config };
  const rest = output.transfer?.toUpperCase() ?? 'SDR';
  return {
    warning: `the Dolby Vision metadata of ${footage.file.name} is left out, as ${cause}; the film is plain ${rest}`,
  };
}
