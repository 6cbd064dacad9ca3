export const tableauTasks = {};
