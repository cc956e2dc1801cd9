// Keeps tokens and other facts about sessions in the browser's local storage.

/** What this browser remembers of each session, for one role. It lasts only for the visit where storage is blocked. */
export function memoryOf(role) {
  const prefix = `weak-mediator.${role}.`;
  const unsaved = new Map();

  function get(id) {
    try {
      return unsaved.get(id) ?? JSON.parse(localStorage.getItem(prefix + id)) ?? {};
    } catch {
      return {};
    }
  }

  return {
    get,
    update(id, changes) {
      const entry = {...get(id), ...changes};
      try {
        localStorage.setItem(prefix + id, JSON.stringify(entry));
        unsaved.delete(id);
      } catch {
        unsaved.set(id, entry);
      }
      return entry;
    },
    /** Whether the entry will outlast the visit. */
    isSaved: id => !unsaved.has(id),
    forget(id) {
      unsaved.delete(id);
      try {
        localStorage.removeItem(prefix + id);
      } catch {
        // Storage is blocked, so it holds nothing to remove.
      }
    },
    ids() {
      try {
        return Object.keys(localStorage).filter(key => key.startsWith(prefix)).map(key => key.slice(prefix.length));
      } catch {
        return [...unsaved.keys()];
      }
    },
  };
}
