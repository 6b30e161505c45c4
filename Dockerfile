# Needs JDK 17 with its jmods, and Maven.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# Needs glibc, zlib and the C.UTF-8 locale.
ARG BASE_IMAGE=debian:bookworm-slim

# The jar is the same for every architecture, so it is built once, without emulation.
FROM --platform=${BUILDPLATFORM:-linux/amd64} ${BUILD_IMAGE} AS jar
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package \
 && jdeps --multi-release 17 --ignore-missing-deps --print-module-deps target/mdagenda.jar >modules

FROM ${BUILD_IMAGE} AS runtime
ENV LANG=C.UTF-8
WORKDIR /build
COPY --from=jar /build/modules .
COPY --from=jar /build/target/mdagenda.jar /opt/mdagenda/mdagenda.jar
# TLS finds its elliptic curves as a service, which jdeps cannot see.
RUN jlink --add-modules "$(cat modules),jdk.crypto.ec" --output /opt/mdagenda/java \
      --strip-java-debug-attributes --no-header-files --no-man-pages \
      --add-options=" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmn80m -XX:MaxTenuringThreshold=0 -XX:SurvivorRatio=64 -XX:-UseAdaptiveSizePolicy"
# A rehearsal lists the classes to archive. They become the runtime's default class-data archive.
RUN /opt/mdagenda/java/bin/java -XX:DumpLoadedClassList=classes \
      -cp /opt/mdagenda/mdagenda.jar io.github.mdagenda.cli.ClassArchiveWarmup samples >/dev/null \
 && /opt/mdagenda/java/bin/java -Xshare:dump -XX:SharedClassListFile=classes -Xlog:disable \
      -cp /opt/mdagenda/mdagenda.jar

# The runner needs root and sets the working folder itself, so there is no USER and no WORKDIR.
FROM ${BASE_IMAGE}
LABEL org.opencontainers.image.title="mdagenda" \
      org.opencontainers.image.description="Turns dated tasks in Markdown and Org files into an agenda, issues and a digest."
# Without a UTF-8 locale Java garbles the names of files and the values of inputs.
ENV LANG=C.UTF-8
COPY --from=runtime /opt/mdagenda /opt/mdagenda
# No shell stands between: dash would drop variables such as INPUT_DRY-RUN.
ENTRYPOINT ["/opt/mdagenda/java/bin/java", "-jar", "/opt/mdagenda/mdagenda.jar", "action"]
