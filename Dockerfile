# The first needs a JDK 17 or newer and Maven. The second needs a Java runtime and bash.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
COPY examples examples
COPY src/main src/main
RUN sh mvnw -B -ntp -q package -Dmaven.test.skip=true

FROM ${RUNTIME_IMAGE}
RUN mkdir /data && chown 10001:10001 /data && chmod 700 /data
COPY --from=build /build/target/weak-mediator.jar /app/weak-mediator.jar
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 MEDIATOR_DATADIR=/data
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
# Plain bash, so that the image needs no HTTP client.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && read -r _ status _ <&3 && test $status = 200"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-jar", "/app/weak-mediator.jar"]
