package v2x.mqtt;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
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
    /** At each timeout Paho looks whether it should stop. */
    private static final int PAHO_READ_TIMEOUT_MS = 1000;

    /** The type of a host name among a certificate's alternative names. */
    private static final Integer DNS_NAME = 2;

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
            return new WebSocketModule(http, this::webSocketUri, timeoutS);
        }
        return tls == null ? plain(timeoutS, source) : secure(timeoutS, tls.getSocketFactory());
    }

    /** Java's client takes no host name with an underscore, so it gets the address. */
    private URI webSocketUri() throws IOException {
        if (!BrokerAddress.isIrregular(broker.host())) {
            return URI.create(broker.toString());
        }
        try {
            String address = InetAddress.getByName(broker.host()).getHostAddress();
            return new URI("ws", null, address, broker.port(), broker.webSocketPath(), null, null);
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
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
        return new TCPNetworkModule(factory, broker.host(), broker.port(), broker.toString()) {
            @Override
            public void start() throws IOException {
                socket = new Socket();
                socket.setTcpNoDelay(true);
                socket.connect(new InetSocketAddress(broker.host(), broker.port()), timeoutS * 1000);
                socket.setSoTimeout(timeoutS * 1000);
                socket = handshake(factory, socket);
                socket.setSoTimeout(PAHO_READ_TIMEOUT_MS);
            }
        };
    }

    private SSLSocket handshake(SSLSocketFactory factory, Socket connected) throws IOException {
        String host = broker.host().replaceAll("^\\[|[].]$", "");
        var secured = (SSLSocket) factory.createSocket(connected, host, broker.port(), true);
        if (BrokerAddress.isIrregular(broker.host())) {
            secured.startHandshake();
            requireExactName((X509Certificate) secured.getSession().getPeerCertificates()[0], host);
            return secured;
        }
        SSLParameters parameters = secured.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        if (!host.matches("[\\d.]+|.*:.*")) {
            parameters.setServerNames(List.of(new SNIHostName(host))); // by itself, Java sends no name without a dot
        }
        secured.setSSLParameters(parameters);
        secured.startHandshake();
        return secured;
    }

    /** Java's own check refuses a name with an underscore, whatever the certificate says. */
    private static void requireExactName(X509Certificate certificate, String host) throws IOException {
        try {
            Collection<List<?>> names = certificate.getSubjectAlternativeNames();
            if (names == null
                    || names.stream()
                            .noneMatch(name -> name.get(0).equals(DNS_NAME)
                                    && host.equalsIgnoreCase(String.valueOf(name.get(1))))) {
                throw new CertificateException("No subject alternative DNS name matching " + host + " found");
            }
        } catch (CertificateException e) {
            throw new IOException(e);
        }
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
