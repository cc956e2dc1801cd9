package org.weakmediator.store;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.store.database.Database;
import org.weakmediator.support.Api;
import org.weakmediator.support.SessionClient;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

/** Runs a subclass's tests on one SQLite server, and on two PostgreSQL replicas. The servers last for the whole run. */
@ParameterizedClass
@EnumSource(TestDatabase.Vendor.class)
abstract class OnBothDatabases {
    private static final Map<TestDatabase.Vendor, Deployment> DEPLOYMENTS = new EnumMap<>(TestDatabase.Vendor.class);

    @Parameter
    TestDatabase.Vendor vendor;

    TestDatabase database;
    TestServer server;
    Api api;
    /** The other replica, or the same server on SQLite. */
    Api other;

    private record Deployment(TestDatabase database, TestServer first, TestServer second) {}

    @BeforeEach
    void deploy() {
        Deployment deployment = DEPLOYMENTS.computeIfAbsent(vendor, key -> {
            TestDatabase created = TestDatabase.create(key);
            TestServer first = TestServer.lasting(created.settings());
            return new Deployment(
                    created, first, key == TestDatabase.Vendor.SQLITE ? first : TestServer.lasting(created.settings()));
        });
        database = deployment.database();
        server = deployment.first();
        api = server.api();
        other = deployment.second().api();
    }

    /** Changes a session's row as only time or a crash would. */
    void alter(SessionClient session, String assignment) {
        server.bean(Database.class)
                .exclusive(
                        session.id(),
                        transaction -> transaction
                                .sql("UPDATE sessions SET " + assignment + " WHERE id = ?", session.id())
                                .update());
    }

    Api either(int index) {
        return index % 2 == 0 ? api : other;
    }
}
