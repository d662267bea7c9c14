// kinora --headless --script first-cut.ts
// Cuts two shots together with a dissolve, and renders them. Run it in the demo's folder.
import { open } from 'kinora';

const film = await open();
await film.edit({ cmd: 'clip.add', track: 'story', clip: { src: 'dawn.mp4', duration: '2s' } });
await film.edit({
  cmd: 'clip.add',
  track: 'story',
  clip: { src: 'fractal.mp4', in: '1s', duration: '2s', transition: { type: 'dissolve', duration: '15f' } },
});
const { frames } = await film.render('first-cut.mp4', { overwrite: true });
console.log(`${frames} frames`);
