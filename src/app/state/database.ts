import { createStore } from 'idb-keyval';

/** What is too large for localStorage. Each subject has a key of its own. */
export const database = createStore('hexplan', 'work');
