# A controller's image: docker build -t my/controller:1 examples/container
ARG V2X_BROKER_IMAGE=eclipse-mosquitto:2
FROM ${V2X_BROKER_IMAGE}
COPY follow.sh /follow.sh
USER 65532:65532
ENTRYPOINT ["sh", "/follow.sh"]
