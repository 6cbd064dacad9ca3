export const rosterRequests = {};

export interface RosterReplies {}
