export const transferTasks = {};
