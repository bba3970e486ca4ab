package v2x.mqtt.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.Set;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager2;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;
import v2x.mqtt.BrokerAddress;
import v2x.network.transport.RunFailure;

/** An Artemis broker on a free loopback port. Its password is new for each run, and known only to that run. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String ACCEPTOR = "mqtt";
    private static final String LOOPBACK = "127.0.0.1";
    private static final String USER = "v2x";
    private static final String GUEST = "controller";

    private final BrokerThreadPools pools;
    private final ActiveMQServer server;
    private final String password = secret();
    private final String guestPassword = secret();

    /** How the addresses of the controllers' topics begin, once they are admitted. */
    private volatile @Nullable String guestPrefix;

    public EmbeddedBroker() {
        try {
            var configuration = new ConfigurationImpl()
                    .setPersistenceEnabled(false)
                    .setJMXManagementEnabled(false)
                    .setMaxDiskUsage(-1)
                    .setGlobalMaxSize(-1) // never page to disk: lock-step bounds what is under way
                    .setCriticalAnalyzer(false) // it would halt the JVM after Ctrl-Z
                    .setThreadPoolMaxSize(Runtime.getRuntime().availableProcessors() + 2)
                    .addAcceptorConfiguration(
                            ACCEPTOR,
                            "tcp://" + LOOPBACK
                                    + ":0?protocols=MQTT;useEpoll=false;useKQueue=false;directDeliver=true;remotingThreads="
                                    + Runtime.getRuntime().availableProcessors()
                                    + ";quietPeriod=0;shutdownTimeout=200");
            pools = new BrokerThreadPools(configuration);
            server = new ActiveMQServerImpl(configuration, null, new BrokerSecurity(), null, pools.registry());
            pools.registry().addIncomingInterceptor(new UnsubscribeInterceptor(server));
            server.start();
        } catch (Exception e) {
            throw new RunFailure(
                    "the embedded broker did not start: " + e.getMessage() + ". Use --broker or --mode local.", e);
        }
        if (!server.isActive()) {
            throw new RunFailure(
                    "the embedded broker could not listen on " + LOOPBACK + ". Use --broker or --mode local.");
        }
    }

    public BrokerAddress address() {
        return new BrokerAddress(
                LOOPBACK, server.getRemotingService().getAcceptor(ACCEPTOR).getActualPort(), USER, password);
    }

    /** Credentials that can read a run's observations and send its commands, and nothing else. */
    public BrokerAddress admitControllers(String run) {
        // Artemis parts levels with dots, and escapes those within a level.
        guestPrefix =
                ("v2x/" + run + "/" + Topics.CONTROLLER).replace(".", "\\.").replace('/', '.');
        BrokerAddress own = address();
        return new BrokerAddress(own.host(), own.port(), GUEST, guestPassword);
    }

    private static String secret() {
        var secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    ActiveMQServer server() {
        return server;
    }

    @Override
    public void close() {
        pools.stop(server::stop);
    }

    private final class BrokerSecurity implements ActiveMQSecurityManager2 {
        @Override
        public boolean validateUser(@Nullable String user, @Nullable String offered) {
            String wanted = USER.equals(user) ? password : GUEST.equals(user) ? guestPassword : null;
            return wanted != null
                    && offered != null
                    && MessageDigest.isEqual(offered.getBytes(UTF_8), wanted.getBytes(UTF_8));
        }

        @Override
        public boolean validateUser(
                @Nullable String user, @Nullable String offered, X509Certificate @Nullable [] certificates) {
            return validateUser(user, offered);
        }

        @Override
        public boolean validateUserAndRole(
                @Nullable String user,
                @Nullable String offered,
                Set<Role> roles,
                CheckType check,
                String address,
                RemotingConnection connection) {
            return validateUser(user, offered) && (USER.equals(user) || openToGuests(check, address));
        }

        private boolean openToGuests(CheckType check, String address) {
            String prefix = guestPrefix;
            return prefix != null
                    && address.startsWith(prefix)
                    && (check != CheckType.SEND || address.endsWith(".command"));
        }

        @Override
        public boolean validateUserAndRole(
                @Nullable String user, @Nullable String offered, Set<Role> roles, CheckType check) {
            return USER.equals(user) && validateUser(user, offered);
        }
    }
}
