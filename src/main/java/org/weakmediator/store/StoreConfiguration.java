package org.weakmediator.store;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Path;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.weakmediator.session.Refusal;

/** Opens the database that {@code spring.datasource.url} names, or else SQLite in the data folder. */
@Configuration(proxyBeanMethods = false)
@Import({Keys.class, Eraser.class, JobQueue.class, SqlSessionStore.class, SqlSeatStore.class, SqlResultStore.class})
class StoreConfiguration {
    @Bean
    Database database(Environment environment) {
        return new Database(dialect(environment));
    }

    @Bean
    HealthIndicator storeHealthIndicator(Database database) {
        return () -> {
            try {
                database.all((row, index) -> true, "SELECT 1 FROM settings LIMIT 1");
                return Health.up().build();
            } catch (Refusal unavailable) {
                return Health.down().build();
            }
        };
    }

    private static Dialect dialect(Environment environment) {
        String url = environment.getProperty("spring.datasource.url", "");
        if (url.isBlank()) {
            return Sqlite.in(Path.of(environment.getRequiredProperty("mediator.data-dir")));
        }
        if (url.startsWith("jdbc:sqlite:") && !url.contains(":memory:")) {
            return new Sqlite(url);
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "spring.datasource.url must begin with jdbc:postgresql: or name a file after jdbc:sqlite:.");
        }
        HikariConfig config = Postgres.defaults(
                url,
                environment.getProperty("spring.datasource.username"),
                environment.getProperty("spring.datasource.password"));
        Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(config));
        return new Postgres(config);
    }
}
