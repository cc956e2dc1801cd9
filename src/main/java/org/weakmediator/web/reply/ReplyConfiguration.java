package org.weakmediator.web.reply;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Has {@link ReplyWriter} send what the controllers return. */
@Configuration(proxyBeanMethods = false)
class ReplyConfiguration {
    /** A {@code WebMvcConfigurer} could only add it after Spring's own handlers, which would then take every reply. */
    @Bean
    SmartInitializingSingleton replyWriterFirst(RequestMappingHandlerAdapter adapter) {
        return () -> {
            List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(List.of(new ReplyWriter()));
            handlers.addAll(Objects.requireNonNull(adapter.getReturnValueHandlers()));
            adapter.setReturnValueHandlers(handlers);
        };
    }
}
