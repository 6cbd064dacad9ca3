export const planRequests = {};

export interface PlanReplies {}
