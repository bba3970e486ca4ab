package v2x.mqtt;

import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why a connection failed, in the user's terms. Only a {@code temporary} failure is worth another try. */
record ConnectFailure(String cause, boolean temporary) {
    static ConnectFailure of(MqttException failure, BrokerAddress broker) {
        String at = "the broker at " + broker;
        int code = failure.getReasonCode();
        if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
            return new ConnectFailure(
                    broker.username() == null
                            ? at + " wants a user and password. Set " + BrokerAddress.USERNAME + " and "
                                    + BrokerAddress.PASSWORD + "."
                            : at + " refused the password of user " + broker.username() + ". Check "
                                    + BrokerAddress.USERNAME + " and " + BrokerAddress.PASSWORD + ".",
                    false);
        }
        Throwable root = failure;
        boolean certificate = false;
        while (root.getCause() != null) {
            root = root.getCause();
            certificate |= root instanceof CertificateException;
        }
        String detail = String.valueOf(root.getMessage());
        if (certificate && detail.matches("No (subject alternative|name matching).*")) {
            return new ConnectFailure(
                    at + " has a certificate for another host name (" + detail + "). Use the name in its certificate.",
                    false);
        }
        if (certificate) {
            return new ConnectFailure(
                    at + " has an untrusted certificate (" + detail
                            + "). Give its authority's certificate with --ca-file.",
                    false);
        }
        if (root instanceof UnknownHostException) {
            return new ConnectFailure("cannot reach " + at + ": the host name is unknown. Check its spelling.", true);
        }
        if (root instanceof SSLException || code == MqttException.REASON_CODE_CONNECTION_LOST) {
            return new ConnectFailure(
                    at + " closed the connection. Check that this port speaks MQTT "
                            + (broker.tls() ? "over" : "without") + " TLS: mqtts:// is for TLS, and mqtt:// for none.",
                    true);
        }
        return new ConnectFailure(
                "cannot reach " + at + ": " + detail + ". Check that it runs and listens there.", true);
    }
}
