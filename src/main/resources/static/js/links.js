// Makes and reads links to the pages. Ids, invitations and tokens go after the #, which a browser never sends, so they reach no log.

export function linkTo(page, fields) {
  return `${new URL(page, location.href).href.split('#')[0]}#${new URLSearchParams(fields)}`;
}

/** Reads the address, and takes any token out of it so that it is not shared by accident. */
export function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const read = Object.fromEntries(fields);
  if (fields.has('token')) {
    fields.delete('token');
    history.replaceState(null, '', `#${fields}`);
  }
  return read;
}
