package v2x.mqtt;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocketHandshakeException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why a connection failed, in the user's terms. Only a {@code temporary} failure is worth another try. */
record ConnectFailure(String cause, boolean temporary) {
    static ConnectFailure of(MqttException failure, BrokerAddress broker, boolean certificateRequested) {
        String at = "the broker at " + broker;
        int code = failure.getReasonCode();
        if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
            return new ConnectFailure(
                    broker.username() == null && broker.files().certificate() != null
                            ? at + " does not admit this client certificate alone. Ask for access, or set "
                                    + BrokerAddress.USERNAME + " and " + BrokerAddress.PASSWORD + "."
                            : broker.username() == null
                                    ? at + " wants a user and password. Set " + BrokerAddress.USERNAME + " and "
                                            + BrokerAddress.PASSWORD + "."
                                    : at + " refused the password of user " + broker.username() + ". Check "
                                            + BrokerAddress.USERNAME + " and " + BrokerAddress.PASSWORD + ".",
                    false);
        }
        if (code >= MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION
                && code <= MqttException.REASON_CODE_BROKER_UNAVAILABLE) {
            return new ConnectFailure(at + " refused the session (" + failure.getMessage() + "). See its log.", true);
        }
        Throwable root = failure;
        boolean certificate = false;
        boolean unreachable = false;
        int httpStatus = 0;
        while (root.getCause() != null) {
            root = root.getCause();
            certificate |= root instanceof CertificateException;
            unreachable |= root instanceof ConnectException || root instanceof NoRouteToHostException;
            if (root instanceof WebSocketHandshakeException refusal) {
                httpStatus = refusal.getResponse().statusCode();
            }
        }
        String detail = Objects.requireNonNullElse(root.getMessage(), "no connection");
        if (certificate && detail.matches("No (subject alternative|name matching).*")) {
            return new ConnectFailure(
                    at + " has a certificate for another host name (" + detail + "). Use the name in its certificate.",
                    false);
        }
        if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
            return new ConnectFailure(
                    at + " has a certificate that is out of date (" + detail
                            + "). Have it renewed, or check this machine's clock.",
                    false);
        }
        if (certificate) {
            return new ConnectFailure(
                    at + " has an untrusted certificate (" + detail
                            + "). Give its authority's certificate with --ca-file.",
                    false);
        }
        if (root instanceof UnknownHostException || root instanceof UnresolvedAddressException) {
            return new ConnectFailure("cannot reach " + at + ": the host name is unknown. Check its spelling.", true);
        }
        if (httpStatus != 0) {
            // A proxy answers with 5xx while the broker behind it starts.
            return new ConnectFailure(
                    at + " answered with HTTP status " + httpStatus
                            + ", and opened no WebSocket for MQTT. Check the port and the path.",
                    httpStatus >= 500);
        }
        if (unreachable || detail.matches("(?i)connect timed out|network is unreachable.*")) {
            return new ConnectFailure(
                    "cannot reach " + at + ": " + detail + ". Check that it runs and listens there.", true);
        }
        boolean silent = code == MqttException.REASON_CODE_CLIENT_TIMEOUT
                || root instanceof SocketTimeoutException
                || root instanceof HttpTimeoutException
                || root instanceof TimeoutException;
        if (certificateRequested && !silent) {
            return ofClientCertificate(broker, detail);
        }
        return new ConnectFailure(
                at + (silent ? " does not answer. " : " closed the connection. ") + checkScheme(broker), true);
    }

    /** The broker asked for a client certificate, and hung up. Its alert says why, if that came before the reset. */
    private static ConnectFailure ofClientCertificate(BrokerAddress broker, String detail) {
        String at = "the broker at " + broker;
        Path file = broker.files().certificate();
        if (file == null) {
            return new ConnectFailure(
                    at + " asks for a client certificate. Give one with --cert-file and --key-file.", false);
        }
        String check =
                "Check that the broker trusts its authority, and that the file holds any intermediate certificates.";
        return detail.contains("fatal alert")
                ? new ConnectFailure(
                        at + " refused the client certificate " + file + " (" + detail + "). " + check, false)
                : new ConnectFailure(
                        at + " hung up after the client certificate " + file + ". " + check + " " + checkScheme(broker),
                        false);
    }

    private static String checkScheme(BrokerAddress broker) {
        return "Check that this port speaks MQTT " + (broker.tls() ? "with" : "without") + " TLS"
                + (broker.webSocketPath() == null ? "" : " over WebSockets")
                + ": mqtts:// is for TLS, mqtt:// for none, and wss:// and ws:// are the same over WebSockets.";
    }
}
