# Build the archives first: mvn package -Dquick -DskipTests
FROM eclipse-temurin:17-jre-jammy
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 1000 --create-home busproof \
    && install -d -o busproof -m 700 /backups
ADD distribution/target/busproof-server-*.tar.gz /opt/
RUN ln -s /opt/busproof-server-*/bin/busproof /usr/local/bin/busproof
USER 1000
WORKDIR /home/busproof
ENV BUSPROOF_HTTP_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["busproof"]
CMD ["serve"]
