export { FarmAddress } from './address.js';
export { MediaAccess } from './node/media-access.js';
export { RenderNode } from './node/render-node.js';
export { FarmSender } from './sender/farm-sender.js';
