package v2x.mqtt;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.internal.SSLNetworkModule;
import org.eclipse.paho.client.mqttv3.internal.TCPNetworkModule;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;
import v2x.mqtt.socket.WebSocketModule;
import v2x.network.transport.RunFailure;

/**
 * Opens Paho's connections over TCP, TLS or WebSockets, with TCP_NODELAY, which Paho does not set. Nagle's algorithm would stall every round by some
 * 40 ms. Paho takes a new {@link NetworkModule} for each attempt to connect.
 */
final class BrokerSockets {
    private final BrokerAddress broker;
    private final ClientCertificate certificate;
    private final @Nullable SSLContext tls;
    private final @Nullable HttpClient http;

    /** Reads the broker's {@link TlsFiles}, and throws {@link InputException} if one is unusable. */
    BrokerSockets(BrokerAddress broker) {
        this.broker = broker;
        Path certificateFile = broker.files().certificate();
        certificate = certificateFile == null
                ? new ClientCertificate(List.of(), null)
                : new ClientCertificateReader(certificateFile, broker.files().key(), broker.keyPassword())
                        .read(Instant.now());
        tls = broker.tls() ? context(broker.files().authority(), certificate) : null;
        if (broker.webSocketPath() == null) {
            http = null;
        } else {
            HttpClient.Builder builder = HttpClient.newBuilder();
            http = (tls == null ? builder : builder.sslContext(tls)).build();
        }
    }

    /** Whether the broker has asked for a client certificate. */
    boolean certificateRequested() {
        return certificate.requested();
    }

    /** A connection with neither TLS nor WebSockets takes its socket from {@code source}. */
    NetworkModule module(int timeoutS, Supplier<Socket> source) {
        if (http != null) {
            return new WebSocketModule(http, URI.create(broker.toString()), timeoutS);
        }
        return tls == null ? plain(timeoutS, source) : secure(timeoutS, tls.getSocketFactory());
    }

    private NetworkModule plain(int timeoutS, Supplier<Socket> source) {
        return new TCPNetworkModule(SocketFactory.getDefault(), broker.host(), broker.port(), broker.toString()) {
            @Override
            public void start() throws IOException {
                socket = source.get();
                socket.setTcpNoDelay(true);
                socket.connect(new InetSocketAddress(broker.host(), broker.port()), timeoutS * 1000);
            }
        };
    }

    /** With TLS, to a broker whose certificate {@code factory} trusts and which has the name in that certificate. */
    private NetworkModule secure(int timeoutS, SSLSocketFactory factory) {
        var module = new SSLNetworkModule(factory, broker.host(), broker.port(), broker.toString()) {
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
    private static SSLContext context(@Nullable Path caFile, ClientCertificate certificate) {
        try {
            if (caFile == null && certificate.isEmpty() && System.getProperty("javax.net.ssl.keyStore") != null) {
                return SSLContext.getDefault(); // which shows that store's certificate
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(new KeyManager[] {certificate}, caFile == null ? null : trusting(caFile), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new RunFailure("this Java cannot set up TLS: " + e.getMessage(), e);
        }
    }

    private static TrustManager[] trusting(Path caFile) {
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
            return trust.getTrustManagers();
        } catch (GeneralSecurityException | IOException e) {
            throw new InputException(
                    "--ca-file " + caFile + " holds no certificate. Give the authority's PEM file, which starts"
                            + " with -----BEGIN CERTIFICATE-----.");
        }
    }
}
