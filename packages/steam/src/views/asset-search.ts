import { basename } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import type { Resolver } from '../resolve/resolver.js';
import { sourceKey, type Asset, type Id } from '../session/model.js';

/** An asset must meet every condition that is given. */
export interface AssetQuery {
  /** Each word must be in the asset's ID, name, path or tags. Case and accents do not count. */
  readonly text?: string | undefined;
  readonly tag?: string | undefined;
  /** The asset must be in this bin, or in one within it. */
  readonly bin?: string | undefined;
  readonly offline?: boolean | undefined;
}

export interface AssetReport {
  readonly id: string;
  readonly name: string;
  readonly src: string | readonly string[];
  readonly bin: string | null;
  readonly tags: readonly string[];
  readonly offline: boolean;
}

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

export function searchAssets({ session, media }: Resolver, query: AssetQuery): AssetReport[] {
  const words = folded(query.text ?? '').split(/\s+/);
  const within = (bin: Id | undefined): boolean =>
    bin !== undefined && (bin === query.bin || within(session.bins.get(bin)?.parent));
  const isOffline = ({ src }: Asset): boolean => media.get(sourceKey(src)) instanceof KinoraError;
  const matches = (asset: Asset): boolean => {
    const { id, name, src, tags = [], bin } = asset;
    const text = folded([id, name, ...src, ...tags].join('\n'));
    return (
      words.every((word) => text.includes(word)) &&
      (query.tag === undefined || tags.includes(query.tag)) &&
      (query.bin === undefined || within(bin)) &&
      (query.offline ?? isOffline(asset)) === isOffline(asset)
    );
  };
  return session.assets
    .group()
    .filter(matches)
    .map((asset) => {
      const { id, src, bin = null, tags = [] } = asset;
      const first = present(src[0]);
      return {
        id,
        name: asset.name ?? basename(first),
        src: src.length > 1 ? [...src] : first,
        bin,
        tags: [...tags],
        offline: isOffline(asset),
      };
    });
}
