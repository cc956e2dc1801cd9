// The sessions that this browser manages, kept in local storage.
import {memoryOf} from '../memory.js';

/** For each session made here: {token, name, created, example, batches}. */
export const sessions = memoryOf('organiser');
