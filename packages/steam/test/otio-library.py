"""Reads and writes timelines with the OpenTimelineIO library and its adapters, for interchange-library.test.ts.

It runs in the test's folder, reads the files that its arguments name, and prints what it has found in each as JSON.
Then it writes timelines of its own, as `theirs-*`.
"""

import json
import os
import sys

import opentimelineio as otio
from opentimelineio.opentime import RationalTime, TimeRange

RATE = 24
ORIGINS = {"a.mov": 0, "b.mov": 10 * 3600 * RATE}


def describe(clip):
    """Gives a clip's file, start, length, first source frame and speed, with the handles of its transitions."""
    track = clip.parent()
    placed = track.range_of_child(clip)
    head, tail = (handle.to_frames() if handle else 0 for handle in track.handles_of_child(clip))
    warps = [effect.time_scalar for effect in clip.effects if isinstance(effect, otio.schema.LinearTimeWarp)]
    # The FCPXML adapter knows no <media-rep>, and so finds only a clip's name.
    file = os.path.basename(getattr(clip.media_reference, "target_url", clip.name))
    start = placed.start_time.to_frames() - head
    length = placed.duration.to_frames() + head + tail
    return [file, start, length, clip.source_range.start_time.to_frames() - head, *warps]


def read(path):
    found = otio.adapters.read_from_file(path, **({"rate": 30000 / 1001} if path == "drop.edl" else {}))
    timeline = found if isinstance(found, otio.schema.Timeline) else found[0]
    return [describe(clip) for track in timeline.video_tracks() for clip in track.find_clips()]


def frames(start, length):
    return TimeRange(RationalTime(start, RATE), RationalTime(length, RATE))


def clip(file, first, length, *effects):
    reference = otio.schema.ExternalReference("file://" + os.path.abspath(file), frames(ORIGINS[file], 100))
    return otio.schema.Clip(file, reference, frames(ORIGINS[file] + first, length), effects=list(effects))


def write(name, extensions, *children):
    timeline = otio.schema.Timeline(name, [otio.schema.Track("V", list(children))])
    for extension in extensions:
        otio.adapters.write_to_file(timeline.deepcopy(), os.path.abspath(f"theirs-{name}.{extension}"))


print(json.dumps({path: read(path) for path in sys.argv[1:]}))

gap = otio.schema.Gap(source_range=frames(0, 5))
cuts = [clip("a.mov", 10, 20), clip("b.mov", 7, 9), gap, clip("a.mov", 50, 11)]
write("cuts", ["otio", "otioz", "otiod", "edl", "xml", "fcpxml"], *cuts)

dissolve = otio.schema.Transition("", "SMPTE_Dissolve", RationalTime(3, RATE), RationalTime(5, RATE))
write("dissolve", ["otio", "edl", "xml"], clip("a.mov", 10, 15), dissolve, clip("b.mov", 33, 17))

fast = clip("b.mov", 7, 9, otio.schema.LinearTimeWarp(time_scalar=2))
write("speeds", ["otio", "edl"], fast, clip("a.mov", 70, 4, otio.schema.FreezeFrame()))

# This is what otioconvert does with an EDL.
otio.adapters.write_to_file(otio.adapters.read_from_file("dissolve.edl"), "theirs-converted.otio")
