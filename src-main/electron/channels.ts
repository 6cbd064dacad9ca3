// The only two IPC channels, shared by main and the preload.
export const REQUEST_CHANNEL = 'tripwright:request';
export const EVENT_CHANNEL = 'tripwright:event';
