# From the root of a checkout: docker build -f deploy/Dockerfile -t photic .
# This file has never been run.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet -Dquick -DskipTests package \
    && mkdir /opt/photic \
    && tar -xzf distribution/target/photic-*.tar.gz -C /opt/photic --strip-components 1

FROM eclipse-temurin:17-jre
COPY --from=build /opt/photic /opt/photic
RUN useradd --system --groups dialout --home-dir /var/lib/photic --create-home photic
USER photic
WORKDIR /var/lib/photic
ENV JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
ENTRYPOINT ["/opt/photic/bin/photic"]
CMD ["--help"]
