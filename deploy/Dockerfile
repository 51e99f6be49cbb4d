# One image for each service. In the unpacked archive, or in a checkout after `mvn package`:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=payment-service .
FROM eclipse-temurin:17-jre AS jars
ARG SERVICE
COPY . /context
RUN cd /context && if [ -d services ]; then cp -R "services/${SERVICE:?}" /app; \
    else cp -R "${SERVICE:?}/target/quarkus-app" /app; fi && chmod -R a+rX /app

FROM eclipse-temurin:17-jre
COPY --from=jars /app /app
USER 10001
ENV QUARKUS_HTTP_PORT=8080
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-Djava.awt.headless=true", "-jar", "/app/quarkus-run.jar"]
