# A controller's image:   docker build -t my/controller:1 .
# An application's image: docker build -t my/app:1 --build-arg SCRIPT=hazard.sh .
ARG V2X_BROKER_IMAGE=eclipse-mosquitto:2
FROM ${V2X_BROKER_IMAGE}
ARG SCRIPT=follow.sh
COPY ${SCRIPT} /main.sh
USER 65532:65532
ENTRYPOINT ["sh", "/main.sh"]
