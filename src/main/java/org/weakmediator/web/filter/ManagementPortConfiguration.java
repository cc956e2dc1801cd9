package org.weakmediator.web.filter;

import jakarta.servlet.Filter;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.context.annotation.Bean;

/** Guards the metrics where {@code management.server.port} gives them a port of their own. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
class ManagementPortConfiguration {
    @Bean
    Filter metricsGuard(AccessFilter accessFilter) {
        return accessFilter.forManagementPort();
    }
}
