export const DEMO_CUT = `# Change anything, then: kinora render cut.yaml -o demo.mp4 --overwrite
kinora: 1
timeline: { width: 1280, height: 720, fps: 30 }
stacks:
  look:
    - { type: lift-gamma-gain, liftBlue: 0.06, gamma: 0.9, gainRed: 1.05 }
    - { type: vignette, amount: 0.7 }
tracks:
  - id: story
    output: music
    effects: [{ type: stack, name: look }]
    clips:
      - { id: dawn, src: dawn.mp4, duration: 4s, effects: [{ type: fade, in: 20f }] }
      - id: dive
        src: fractal.mp4
        duration: 6s
        transition: { type: wipe, duration: 1s, feather: 300, ease: ease }
        effects:
          - { type: saturation, amount: [{ at: 1s, value: 0 }, { at: 2.5s, value: 1 }] }
          - type: transform
            scale: [{ at: 0, value: 1, ease: ease }, { at: 6s, value: 1.35 }]
            rotation: [{ at: 2s, value: 0, ease: ease-in }, { at: 6s, value: 8 }]
      - id: back
        src: fractal.mp4
        duration: 2s
        speed: [{ at: 0, value: -1 }, { at: 2s, value: -4 }]
        transition: { type: dip, color: white, duration: 12f }
      - id: card
        generator: { type: gradient, from: '#1b2a6b', to: '#e8635a', angle: 60 }
        duration: 3s
        transition: { type: push, direction: left, duration: 18f, ease: ease }
        effects: [{ type: fade, out: 20f }]
  - id: inset
    clips:
      - id: clock
        src: clock.mp4
        at: { start: dive, offset: 2.5s }
        duration: 3s
        box: [860, 50, 368, 207]
        output: voice
        effects:
          - { type: mask, shape: ellipse, width: 0.52, height: 0.92, feather: 6 }
          - type: transform
            x: [{ at: 0, value: 420, ease: [0.2, 0.9, 0.3, 1.25] }, { at: 20f, value: 0 }]
            rotation: [{ at: 0, value: 120, ease: ease-out }, { at: 20f, value: 0 }]
          - { type: fade, out: 12f }
  - id: badge
    opacity: 0.85
    clips:
      - { src: badge.png, at: { start: dive, offset: 1s }, duration: 4.5s, box: [48, 48, 88, 88], effects: [{ type: fade, in: 10f, out: 10f }] }
  - id: titles
    clips:
      - text: Kinora
        at: { start: dawn, offset: 10f }
        duration: 3s
        style: { size: 150, bold: true, shadow: 6, shadowBlur: 14 }
        effects:
          - { type: transform, scale: [{ at: 0, value: 0.9, ease: ease-out }, { at: 3s, value: 1 }] }
          - { type: fade, in: 15f, out: 15f }
      - text: "The end\\nКонец · Τέλος · סוף · النهاية"
        at: { start: card, offset: 15f }
        duration: 2.5s
        style: { size: 56, lineHeight: 1.7 }
        effects: [{ type: fade, in: 15f, out: 15f }]
  - id: timecode
    clips:
      - { generator: { type: timecode, size: 26, align: right, valign: top }, at: { start: back, offset: 6f }, duration: 40f }
buses:
  - { id: voice }
  - { id: music, effects: [{ type: duck, under: voice }] }
  - { id: audio, effects: [{ type: loudness, target: -20 }] }
subtitles:
  - { src: captions.srt, burn: true, language: en }
`;

export const DEMO_SUBTITLES = `1
00:00:04,000 --> 00:00:05,400
A grade, and a slow zoom.

2
00:00:05,500 --> 00:00:08,400
A masked inset flies in,
and the music <i>ducks</i> under it.

3
00:00:09,000 --> 00:00:10,000
Backwards, ever faster.
`;
