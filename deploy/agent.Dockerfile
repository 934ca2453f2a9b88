# Build the archives first: mvn package -Dquick -DskipTests
FROM eclipse-temurin:17-jre-jammy
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl libudev1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 1000 --create-home --groups dialout,plugdev busproof \
    && install -d -o busproof -m 700 /var/lib/busproof
ADD distribution/target/busproof-agent-*.tar.gz /opt/
RUN ln -s /opt/busproof-agent-*/bin/busproof /usr/local/bin/busproof
USER 1000
WORKDIR /var/lib/busproof
ENV BUSPROOF_HEAP=128m
ENTRYPOINT ["busproof"]
CMD ["agent", "--help"]
