# Needs JDK 17 and Maven.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# Needs JDK 25, from which the image's runtime is cut.
ARG JDK_IMAGE=eclipse-temurin:25-jdk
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

FROM ${JDK_IMAGE} AS runtime
ENV LANG=C.UTF-8
WORKDIR /build
COPY --from=jar /build/modules .
COPY --from=jar /build/target/mdagenda.jar /opt/mdagenda/mdagenda.jar
# The flags are part of the runtime, so the cache is made and used with the same ones. It holds no
# machine code, which would tie it to the processor that built the image, and compressed pointers are
# kept on however much memory a machine has.
RUN jlink --add-modules "$(cat modules)" --output /opt/mdagenda/java \
      --strip-java-debug-attributes --no-header-files --no-man-pages \
      --add-options=" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=6000 -XX:Tier3LoadFeedback=1000 -XX:-UsePerfData -Xmn64m -XX:MaxTenuringThreshold=0 -XX:SurvivorRatio=64 -XX:-UseAdaptiveSizePolicy -XX:+UseCompressedOops -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining -XX:-AOTReplayTraining -XX:ArchiveRelocationMode=0"
# The cache is bound to the jar's time, so that is one which no builder rounds or clamps.
RUN touch -d @1 /opt/mdagenda/mdagenda.jar \
 && /opt/mdagenda/java/bin/java -XX:AOTCacheOutput=/opt/mdagenda/mdagenda.aot -Xlog:disable \
      -cp /opt/mdagenda/mdagenda.jar io.github.mdagenda.cli.ClassArchiveWarmup samples all >/dev/null \
 && test -s /opt/mdagenda/mdagenda.aot

# The runner needs root and sets the working folder itself, so there is no USER and no WORKDIR.
FROM ${BASE_IMAGE}
LABEL org.opencontainers.image.title="mdagenda" \
      org.opencontainers.image.description="Turns dated tasks in Markdown and Org files into an agenda, issues and a digest."
# Without a UTF-8 locale Java garbles the names of files and the values of inputs.
ENV LANG=C.UTF-8
COPY --from=runtime /opt/mdagenda /opt/mdagenda
# No shell stands between: dash would drop variables such as INPUT_DRY-RUN.
ENTRYPOINT ["/opt/mdagenda/java/bin/java", "-XX:AOTCache=/opt/mdagenda/mdagenda.aot", "-jar", "/opt/mdagenda/mdagenda.jar", "action"]
