// Whatever the reader has not looked at is reported, unless it is known to change neither picture nor sound. So a
// setting that a later MLT adds is a warning, and not a silently different film.

/** The editors keep their own notes under these names, and MLT its findings about a file. None is read in rendering. */
export const isNote = (name: string): boolean => /^(?:kdenlive[:_]|shotcut|meta\.|_|xml)/.test(name);

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const ANYWHERE = words(
  'id title in out length producer hide disable tag version mlt_service mlt_type internal_added threads factory ' +
    'global_feed ignore_points autoclose LC_NUMERIC creation_time',
);

/** These describe a file, or only say how it is to be decoded. */
const OF_PRODUCERS = words(
  'seekable mute_on_pause aspect_ratio progressive format mlt_image_format force_reload cache noimagecache ' +
    'source_fps width height colorspace color_trc top_field_first seek_threshold warp_speed warp_resource ttl ' +
    'autolength av_bypass',
);

const BY_ELEMENT: Readonly<Record<string, ReadonlySet<string> | undefined>> = {
  producer: OF_PRODUCERS,
  chain: OF_PRODUCERS,
  playlist: words('resource aspect_ratio'),
  tractor: words('resource aspect_ratio seekable'),
  transition: words(
    'accepts_blanks sum combine alpha_over fix_background_alpha progressive deinterlace automatic force_track',
  ),
  profile: words('description display_aspect_num display_aspect_den'),
};

/** These settings do nothing at these values. */
const AT_REST = new Map([
  ['eof', /^(?:pause|continue)$/],
  ['video_delay', /^0$/],
  ['vstream', /^(?:0|-1)$/],
  ['loop', /^1$/],
]);

export function isHarmless(element: string, name: string, value: string): boolean {
  return (
    isNote(name) ||
    ANYWHERE.has(name) ||
    (BY_ELEMENT[element]?.has(name) ?? false) ||
    (AT_REST.get(name)?.test(value) ?? false)
  );
}
