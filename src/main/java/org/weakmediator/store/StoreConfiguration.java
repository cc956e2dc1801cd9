package org.weakmediator.store;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayDataSource;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.weakmediator.session.error.StartupException;
import org.weakmediator.store.database.Database;
import org.weakmediator.store.database.Dialect;
import org.weakmediator.store.database.Postgres;
import org.weakmediator.store.database.Sqlite;

/**
 * Sets up the database and the stores' beans. It opens the database that {@code spring.datasource.url} names, or else
 * SQLite in the data folder, and Spring Boot runs Flyway on it.
 */
@Configuration(proxyBeanMethods = false)
@Import({
    SessionKeys.class,
    SessionEraser.class,
    JobQueue.class,
    SqlSessionStore.class,
    SqlSeatStore.class,
    SqlResultStore.class
})
class StoreConfiguration {
    @Bean
    Dialect dialect(Environment environment) {
        String url = environment.getProperty("spring.datasource.url", "");
        if (url.isBlank()) {
            return Sqlite.in(Path.of(environment.getRequiredProperty("mediator.data-dir")));
        }
        if (url.startsWith("jdbc:sqlite:") && !url.contains(":memory:")) {
            return Sqlite.at(url);
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new StartupException(
                    "spring.datasource.url must begin with jdbc:postgresql: or name a file after jdbc:sqlite:.", null);
        }
        return new Postgres(() -> {
            HikariDataSource pool = Postgres.defaults(
                    url,
                    environment.getProperty("spring.datasource.username"),
                    environment.getProperty("spring.datasource.password"));
            Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
            return pool;
        });
    }

    @Bean(destroyMethod = "")
    @FlywayDataSource
    DataSource migrations(Dialect dialect) {
        return dialect.migrations();
    }

    @Bean
    FlywayConfigurationCustomizer dialectOfMigrations(Dialect dialect) {
        return dialect::configure;
    }

    @Bean
    FlywayMigrationStrategy explainedMigration(Dialect dialect) {
        return flyway -> {
            try {
                flyway.migrate();
            } catch (FlywayException failure) {
                throw dialect.explain(failure);
            } finally {
                if (dialect.migrations() instanceof HikariDataSource pool) {
                    pool.close();
                }
            }
        };
    }

    @Bean
    @DependsOnDatabaseInitialization
    Database database(Dialect dialect) {
        return new Database(dialect);
    }

    @Bean
    HealthIndicator storeHealthIndicator(Database database) {
        return () -> (database.isReady() ? Health.up() : Health.down()).build();
    }
}
