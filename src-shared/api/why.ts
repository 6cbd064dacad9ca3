export const whyRequests = {};

export interface WhyReplies {}
