// Looks up a name that a user chose in a JSON object.

/** The object's own property, or undefined. A plain lookup would find inherited ones, such as "constructor". */
export const own = (object, name) => object && Object.hasOwn(object, name) ? object[name] : undefined;
