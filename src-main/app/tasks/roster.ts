export const rosterTasks = {};
