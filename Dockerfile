# The image of every v2x role. It copies the jar that ./v2x built, and needs no network beyond the base image.
ARG V2X_JRE_IMAGE=eclipse-temurin:17-jre
FROM ${V2X_JRE_IMAGE}
ENV LC_ALL=C.UTF-8

# Only the conductor of a SUMO road needs SUMO. Installing it needs the network, unless the base image has it.
ARG V2X_SUMO=false
RUN if [ "$V2X_SUMO" = true ] && ! command -v sumo; then \
      apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends sumo \
      && rm -rf /var/lib/apt/lists/*; \
    fi

# The files of a checkout or of a release. The brackets let a path be missing; the next step reports a missing jar.
COPY cl[i]/docker/entrypoint docke[r]/entrypoint cl[i]/target/v2x.jar li[b]/v2x.jar /opt/v2x/
RUN test -f /opt/v2x/v2x.jar || { echo "v2x.jar is missing. Build it with ./v2x --version, then try again." >&2; exit 1; }

# A short run records the classes that it loads, so that each of many containers starts sooner.
RUN chmod a+rx /opt/v2x/* \
 && { java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=/opt/v2x/classes.jsa -Xlog:cds*=off \
        -cp /opt/v2x/v2x.jar v2x.cli.Main run mlt-merge --mode local --set duration=1s --out /tmp/first >/dev/null \
      || true; } \
 && rm -rf /tmp/first && mkdir -p /data/runs && chown -R 65532:65532 /data

USER 65532:65532
WORKDIR /data
ENTRYPOINT ["/opt/v2x/entrypoint"]
