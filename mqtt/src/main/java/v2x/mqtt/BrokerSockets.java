package v2x.mqtt;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.internal.SSLNetworkModule;
import org.eclipse.paho.client.mqttv3.internal.TCPNetworkModule;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;

/**
 * Opens Paho's connections with TCP_NODELAY, which Paho does not set. Nagle's algorithm would stall every round by some
 * 40 ms. Paho takes a new {@link NetworkModule} for each attempt to connect.
 */
final class BrokerSockets {
    private BrokerSockets() {}

    /** Without TLS, on a socket from {@code source}. */
    static NetworkModule plain(BrokerAddress broker, int timeoutS, Supplier<Socket> source) {
        return new TCPNetworkModule(SocketFactory.getDefault(), broker.host(), broker.port(), broker.toString()) {
            @Override
            public void start() throws IOException {
                socket = source.get();
                socket.setTcpNoDelay(true);
                socket.connect(new InetSocketAddress(broker.host(), broker.port()), timeoutS * 1000);
            }
        };
    }

    /** With TLS, to a broker whose certificate {@code tls} trusts and which has the name in that certificate. */
    static NetworkModule secure(BrokerAddress broker, int timeoutS, SSLSocketFactory tls) {
        var module = new SSLNetworkModule(tls, broker.host(), broker.port(), broker.toString()) {
            @Override
            public void start() throws IOException, MqttException {
                super.start();
                socket.setTcpNoDelay(true);
            }
        };
        module.setSSLhandshakeTimeout(timeoutS);
        module.setHttpsHostnameVerificationEnabled(true);
        return module;
    }

    /** Trusts the authorities in a PEM file, or without one those of the JDK. */
    static SSLSocketFactory trusting(@Nullable Path caFile) {
        if (caFile == null) {
            return (SSLSocketFactory) SSLSocketFactory.getDefault();
        }
        try {
            var pem = new ByteArrayInputStream(LocalFiles.read(caFile, 16 << 20, "16 MB"));
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                trusted.setCertificateEntry("ca-" + trusted.size(), certificate);
            }
            if (trusted.size() == 0) {
                throw new GeneralSecurityException("empty");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException | IOException e) {
            throw new InputException(
                    "--ca-file " + caFile + " holds no certificate. Give the authority's PEM file, which starts"
                            + " with -----BEGIN CERTIFICATE-----.");
        }
    }
}
