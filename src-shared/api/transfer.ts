export const transferRequests = {};

export interface TransferReplies {}
