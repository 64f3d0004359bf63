# The bases are arguments so that a machine with no registry can build on its own (see .ci/container).
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG BASE_IMAGE=debian:bookworm-slim

FROM ${BUILD_IMAGE} AS build
WORKDIR /opt/llmstxt
RUN jlink --add-modules java.base,java.logging,java.naming,java.net.http,java.sql,java.xml,jdk.unsupported \
      --strip-java-debug-attributes --no-header-files --no-man-pages --compress zip-6 --output runtime
COPY pom.xml .
COPY .mvn .mvn
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package

FROM ${BASE_IMAGE}
ENV LANG=C.UTF-8
COPY --from=build /opt/llmstxt/runtime /opt/llmstxt/runtime
COPY --from=build /opt/llmstxt/target/llmstxt.jar /opt/llmstxt/target/
COPY config/jvm.options /opt/llmstxt/config/
COPY examples /opt/llmstxt/examples
COPY bin/llmstxt /opt/llmstxt/bin/
COPY entrypoint.sh /opt/llmstxt/
# The launcher's first run trains the start-up cache, which must be made by the runtime that will use it.
RUN /opt/llmstxt/bin/llmstxt --version && test -s /opt/llmstxt/target/llmstxt-25.aot
# No USER: the runner's mounts need root. The files that a run writes get the workspace's owner.
ENTRYPOINT ["/opt/llmstxt/entrypoint.sh"]
