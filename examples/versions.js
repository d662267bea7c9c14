// node versions.js
// From one cut file, makes a version for phones and a stem of its music. Run it in the demo's folder.
import { open } from 'kinora';

const film = await open('cut.yaml');
await film.edit({ cmd: 'timeline.add', timeline: { id: 'phone', width: 360, height: 640 } });
await film.render('phone.mp4', { timeline: 'phone', range: '0-2s', overwrite: true });
await film.render('music.wav', { bus: ['music'], overwrite: true });
await film.close();
