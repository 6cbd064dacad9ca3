export const whyTasks = {};
