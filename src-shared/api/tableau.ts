export const tableauRequests = {};

export interface TableauReplies {}
