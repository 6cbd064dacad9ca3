/** `screen` is the id of an entry in screens/screens.ts. */
export const navigation = $state({ screen: 'projects' });
