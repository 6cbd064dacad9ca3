export const rulesRequests = {};

export interface RulesReplies {}
