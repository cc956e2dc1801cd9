/** Connections, transactions and locks on SQLite and PostgreSQL. Start at {@code Database} and {@code Dialect}. */
@NullMarked
package org.weakmediator.store.database;

import org.jspecify.annotations.NullMarked;
