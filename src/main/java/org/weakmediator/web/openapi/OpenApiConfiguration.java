package org.weakmediator.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * Has springdoc serve the hand-kept {@code openapi.yaml}, and redirects {@code /swagger-ui} to its page. The routes
 * read their bodies as streams, so the document cannot be made by scanning classes.
 */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration implements WebMvcConfigurer {
    @Bean
    @Lazy
    OpenAPI openApi() throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try (InputStream in = new ClassPathResource("openapi.yaml").getInputStream()) {
            // SnakeYAML, because Jackson does not follow anchors.
            JsonNode document = Json.mapper().valueToTree(new Yaml(options).load(in));
            ReplySchemas.open(document);
            return Json.mapper().convertValue(document, OpenAPI.class);
        }
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addRedirectViewController("/swagger-ui", "/swagger-ui/index.html");
        registry.addRedirectViewController("/swagger-ui/", "/swagger-ui/index.html");
    }
}
