package v2x.mqtt.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;

/** Who may use the embedded broker, and which topics. */
final class BrokerAccounts {
    /** It reaches the topics that begin with {@code prefix}, and publishes on those that end with {@code suffix}. */
    record Account(String user, String password, String prefix, String suffix) {
        boolean maySubscribe(String filter) {
            return filter.startsWith(prefix);
        }

        boolean mayPublish(String topic) {
            return topic.startsWith(prefix) && topic.endsWith(suffix);
        }
    }

    private final Map<String, Account> byUser = new ConcurrentHashMap<>();
    private final Account owner = add("v2x", "", "");

    Account owner() {
        return owner;
    }

    Account admitControllers(String run) {
        return add("controller", "v2x/" + run + "/" + Topics.CONTROLLER, "/command");
    }

    private Account add(String user, String prefix, String suffix) {
        var secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        var account = new Account(user, HexFormat.of().formatHex(secret), prefix, suffix);
        byUser.put(user, account);
        return account;
    }

    /** Null for an unknown user or a wrong password. */
    @Nullable
    Account logIn(@Nullable String user, byte @Nullable [] password) {
        Account account = user == null ? null : byUser.get(user);
        return account != null
                        && MessageDigest.isEqual(password, account.password().getBytes(UTF_8))
                ? account
                : null;
    }
}
