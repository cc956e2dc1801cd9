package org.weakmediator.web.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.web.caller.BearerToken;
import org.weakmediator.web.caller.CallerResolver;
import org.weakmediator.web.caller.IdempotencyHeader;
import org.weakmediator.web.caller.OperatorOnly;

/** Tells Spring how to fill in the controllers' parameters, and guards the routes marked {@link OperatorOnly}. */
@Configuration(proxyBeanMethods = false)
class RequestConfiguration implements WebMvcConfigurer {
    private final CallerResolver callers;
    private final PublicBodyResolver publicBodies;
    private final RequestBodyReader reader;
    private final OperatorKey operatorKey;

    RequestConfiguration(
            CallerResolver callers,
            PublicBodyResolver publicBodies,
            RequestBodyReader reader,
            OperatorKey operatorKey) {
        this.callers = callers;
        this.publicBodies = publicBodies;
        this.reader = reader;
        this.operatorKey = operatorKey;
    }

    @Bean
    static ConfigurableWebBindingInitializer strictBinding(
            @Qualifier("mvcValidator") org.springframework.validation.Validator validator) {
        ConfigurableWebBindingInitializer binding = new ConfigurableWebBindingInitializer();
        binding.setValidator(validator);
        binding.setPropertyEditorRegistrar(new StrictParameters());
        return binding;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(callers);
        resolvers.add(publicBodies);
        resolvers.add(new ByType<>(UnreadBody.class, request -> new UnreadBody(reader, request)));
        resolvers.add(new ByType<>(
                IdempotencyHeader.class, request -> new IdempotencyHeader(request.getHeader("Idempotency-Key"))));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (handler instanceof HandlerMethod method && method.hasMethodAnnotation(OperatorOnly.class)) {
                    operatorKey.require(BearerToken.of(request));
                }
                return true;
            }
        });
    }

    /** Makes every parameter of one type from the request. */
    private record ByType<T>(Class<T> type, Function<HttpServletRequest, T> make)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public T resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest web,
                @Nullable WebDataBinderFactory binders) {
            return make.apply((HttpServletRequest) web.getNativeRequest());
        }
    }
}
