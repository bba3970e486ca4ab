package v2x.mqtt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import de.dentrassi.crypto.pem.PemReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;
import v2x.input.text.TextDecoder;

/** Reads {@code --cert-file} and {@code --key-file}, and refuses what no broker would accept. */
final class ClientCertificateReader {
    private static final Pattern PEM_BLOCK = Pattern.compile("(?s)-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----");

    /** For each type of key that TLS can use, a signature that it can make. */
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private final Path certificateFile;
    private final @Nullable Path keyFile;
    private final @Nullable String password;

    // As errors name them.
    private final String certificateName;
    private final String keyName;

    ClientCertificateReader(Path certificateFile, @Nullable Path keyFile, @Nullable String password) {
        this.certificateFile = certificateFile;
        this.keyFile = keyFile;
        this.password = password;
        certificateName = "--cert-file " + certificateFile;
        keyName = keyFile == null ? certificateName : "--key-file " + keyFile;
    }

    ClientCertificate read(Instant now) {
        byte[] bytes = bytes(certificateFile);
        List<X509Certificate> chain = certificates(bytes);
        PrivateKey key = chain.isEmpty() && isDer(bytes) ? readPkcs12(bytes, chain) : null;
        if (chain.isEmpty()) {
            throw new InputException(certificateName + " holds no certificate. Give a PEM file with"
                    + " -----BEGIN CERTIFICATE-----, or a PKCS#12 file.");
        }
        if (key == null) {
            key = pemKey(requireNonNullElse(keyFile, certificateFile));
        }
        X509Certificate own = certificateOf(key, chain);
        Instant from = own.getNotBefore().toInstant();
        Instant until = own.getNotAfter().toInstant();
        if (now.isAfter(until)) {
            throw new InputException(certificateName + " expired at " + until + ". Get a new certificate.");
        }
        if (now.isBefore(from)) {
            throw new InputException(
                    certificateName + " is not valid before " + from + ". Check this machine's clock.");
        }
        // TLS wants it first, and some bundles start with the authority.
        chain.remove(own);
        chain.add(0, own);
        return new ClientCertificate(chain, key);
    }

    private static byte[] bytes(Path file) {
        return LocalFiles.read(file, 1 << 20, "1 MB");
    }

    /** DER starts with a sequence, whose length takes several bytes. */
    private static boolean isDer(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x30 && bytes[1] < 0;
    }

    private static List<MatchResult> blocks(Path file, byte[] bytes, String type) {
        return PEM_BLOCK
                .matcher(isDer(bytes) ? "" : TextDecoder.decode(file.toString(), bytes))
                .results()
                .filter(block -> block.group(1).endsWith(type))
                .toList();
    }

    private static byte[] content(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }

    private List<X509Certificate> certificates(byte[] bytes) {
        var chain = new ArrayList<X509Certificate>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            List<byte[]> encoded = isDer(bytes)
                    ? List.of(bytes)
                    : blocks(certificateFile, bytes, "CERTIFICATE").stream()
                            .map(ClientCertificateReader::content)
                            .toList();
            for (byte[] one : encoded) {
                chain.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(one)));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            if (!isDer(bytes)) {
                throw new InputException(certificateName + " has a damaged certificate. Copy the file again.");
            }
        }
        return chain;
    }

    /** Gives the first key, if there is one, and adds its certificates to {@code chain}. */
    private @Nullable PrivateKey readPkcs12(byte[] bytes, List<X509Certificate> chain) {
        char[] secret = requireNonNullElse(password, "").toCharArray();
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), secret);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, secret) instanceof PrivateKey key && store.getCertificate(alias) != null) {
                    if (keyFile != null) {
                        throw new InputException(certificateName + " holds its own key. Leave out --key-file.");
                    }
                    for (Certificate certificate : store.getCertificateChain(alias)) {
                        chain.add((X509Certificate) certificate);
                    }
                    return key;
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            if (e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException) {
                throw passwordError(certificateName);
            }
        }
        return null;
    }

    private PrivateKey pemKey(Path file) {
        MatchResult block = blocks(file, bytes(file), "PRIVATE KEY").stream()
                .findFirst()
                .orElseThrow(() -> new InputException(keyName + " holds no private key. "
                        + (keyFile == null ? "Add --key-file, with" : "Give")
                        + " a PEM file that has -----BEGIN PRIVATE KEY-----."));
        String type = block.group(1);
        if (block.group(2).contains("Proc-Type:")) {
            throw cipherError(file);
        }
        try {
            PrivateKey key = switch (type) {
                case "PRIVATE KEY" -> pkcs8Key(new PKCS8EncodedKeySpec(content(block)));
                case "ENCRYPTED PRIVATE KEY" -> pkcs8Key(decrypted(file, content(block)));
                case "RSA PRIVATE KEY", "EC PRIVATE KEY" -> traditionalKey(type, content(block));
                default -> null;
            };
            if (key != null) {
                return key;
            }
        } catch (InputException e) {
            throw e;
        } catch (GeneralSecurityException | IOException | RuntimeException e) {
            // The parsers throw all kinds for damaged bytes, and the message below covers them.
        }
        throw new InputException(keyName + " has a key that is damaged, or no RSA, EC or EdDSA key for TLS. Give the"
                + " key that the certificate was requested with.");
    }

    private static @Nullable PrivateKey pkcs8Key(PKCS8EncodedKeySpec spec) throws GeneralSecurityException {
        for (String algorithm : SIGNATURES.keySet()) {
            try {
                return KeyFactory.getInstance(algorithm).generatePrivate(spec);
            } catch (InvalidKeySpecException e) {
                // It is of another type.
            }
        }
        return null;
    }

    private static PrivateKey traditionalKey(String type, byte[] content) throws GeneralSecurityException, IOException {
        String pem = "-----BEGIN %1$s-----%n%2$s%n-----END %1$s-----"
                .formatted(type, Base64.getEncoder().encodeToString(content));
        try (var reader = new PemReader(new StringReader(pem))) {
            return ((KeyPair) reader.readObject()).getPrivate();
        }
    }

    private PKCS8EncodedKeySpec decrypted(Path file, byte[] content) {
        EncryptedPrivateKeyInfo info;
        Cipher cipher;
        SecretKeyFactory secrets;
        try {
            info = new EncryptedPrivateKeyInfo(content);
            // Java 17 gives the scheme's name, and only its parameters give the cipher's.
            String name =
                    info.getAlgName().equals("PBES2") ? info.getAlgParameters().toString() : info.getAlgName();
            cipher = Cipher.getInstance(name);
            secrets = SecretKeyFactory.getInstance(name);
        } catch (GeneralSecurityException | IOException e) {
            throw cipherError(file);
        }
        try {
            var secret = new PBEKeySpec(requireNonNullElse(password, "").toCharArray());
            cipher.init(Cipher.DECRYPT_MODE, secrets.generateSecret(secret), info.getAlgParameters());
            return info.getKeySpec(cipher);
        } catch (GeneralSecurityException e) {
            throw passwordError(keyName);
        }
    }

    private InputException cipherError(Path file) {
        return new InputException(keyName + " is encrypted in a way that Java cannot read. Convert it with: openssl"
                + " pkcs8 -topk8 -v2 aes256 -in " + file + " -out new.key");
    }

    private InputException passwordError(String name) {
        if (password == null) {
            return new InputException(name + " is encrypted. Set " + BrokerAddress.KEY_PASSWORD + " to its password.");
        }
        return new InputException(name + " does not open with the password in " + BrokerAddress.KEY_PASSWORD + ". "
                + (US_ASCII.newEncoder().canEncode(password)
                        ? "Check it."
                        : "Some versions of Java take only ASCII passwords, so give the key one."));
    }

    /** The certificate whose public key confirms a signature of this key. */
    private X509Certificate certificateOf(PrivateKey key, List<X509Certificate> chain) {
        for (X509Certificate certificate : chain) {
            try {
                Signature signature = Signature.getInstance(SIGNATURES.getOrDefault(key.getAlgorithm(), ""));
                signature.initSign(key);
                signature.update((byte) 0);
                byte[] signed = signature.sign();
                signature.initVerify(certificate.getPublicKey());
                signature.update((byte) 0);
                if (signature.verify(signed)) {
                    return certificate;
                }
            } catch (GeneralSecurityException e) {
                // This certificate is for a key of another type or size.
            }
        }
        throw new InputException("the key in " + keyName + " does not belong to the certificate in " + certificateFile
                + ". Give the key that the certificate was requested with.");
    }
}
