package dev.rize.storage.page;

import dev.rize.error.WrongPasswordException;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The random key that encrypts a file's data, and the form in which the header holds it: sealed under a secret. */
public final class Keyring {
    /** The rounds, 0 for a raw key; the salt; and the sealed data key. */
    public static final int BYTES = Integer.BYTES + 16 + Secret.KEY_BYTES + Page.TRAILER;

    /** The keyring of a file that is not encrypted. */
    public static final Keyring PLAIN = new Keyring(new byte[0], new byte[BYTES]);

    private static final int ROUNDS = 600_000;

    /** A header that asked for more could keep the opener busy for minutes. */
    private static final int MAX_ROUNDS = 10_000_000;

    private static final int SEALED_AT = BYTES - Secret.KEY_BYTES - Page.TRAILER;

    private final byte[] dataKey;
    private final byte[] wrapped;

    private Keyring(byte[] dataKey, byte[] wrapped) {
        this.dataKey = dataKey;
        this.wrapped = wrapped;
    }

    /** A new data key under the secret, or no encryption without one. */
    public static Keyring create(@Nullable Secret secret) {
        if (secret == null) {
            return PLAIN;
        }
        byte[] dataKey = new byte[Secret.KEY_BYTES];
        new SecureRandom().nextBytes(dataKey);
        return wrap(dataKey, secret);
    }

    /** The keyring in a header, where null stands for a plain file. */
    public static Keyring unlock(PageFile file, byte @Nullable [] wrapped, @Nullable Secret secret) {
        if (wrapped == null && secret == null) {
            return PLAIN;
        }
        if (wrapped == null) {
            throw refusal(file, "it is not encrypted. Open it without a password; a backup can add one");
        }
        int rounds = ByteBuffer.wrap(wrapped).getInt();
        if (rounds != 0 && (rounds < ROUNDS || rounds > MAX_ROUNDS)) {
            throw file.damaged(0, "asks for " + rounds + " rounds of key derivation");
        }
        if (secret == null || secret.isPassword() != (rounds != 0)) {
            throw refusal(
                    file,
                    "it is encrypted. Open it with Rize.builder()." + (rounds == 0 ? "key" : "password") + "(...)");
        }
        byte[] block = Arrays.copyOfRange(wrapped, SEALED_AT, BYTES);
        if (!wrapping(secret, wrapped).open(block, 0, block.length, 0, rounds)) {
            throw refusal(file, "the " + (rounds == 0 ? "key" : "password") + " is wrong");
        }
        byte[] dataKey = Arrays.copyOf(block, Secret.KEY_BYTES);
        Arrays.fill(block, (byte) 0);
        return new Keyring(dataKey, wrapped);
    }

    public boolean isEncrypted() {
        return dataKey.length > 0;
    }

    /** The same data key under another secret. */
    public Keyring under(Secret secret) {
        return wrap(dataKey, secret);
    }

    @Nullable
    PageCipher newCipher() {
        return isEncrypted() ? new PageCipher(dataKey) : null;
    }

    public byte[] wrapped() {
        return wrapped;
    }

    private static Keyring wrap(byte[] dataKey, Secret secret) {
        int rounds = secret.isPassword() ? ROUNDS : 0;
        byte[] wrapped = new byte[BYTES];
        new SecureRandom().nextBytes(wrapped);
        ByteBuffer.wrap(wrapped).putInt(rounds).put(SEALED_AT, dataKey);
        wrapping(secret, wrapped).seal(wrapped, SEALED_AT, BYTES - SEALED_AT, 0, rounds);
        return new Keyring(dataKey, wrapped);
    }

    private static PageCipher wrapping(Secret secret, byte[] wrapped) {
        byte[] key = secret.derive(
                Arrays.copyOfRange(wrapped, Integer.BYTES, SEALED_AT),
                ByteBuffer.wrap(wrapped).getInt());
        var seal = new PageCipher(key);
        Arrays.fill(key, (byte) 0);
        return seal;
    }

    private static WrongPasswordException refusal(PageFile file, String reason) {
        return new WrongPasswordException("Cannot open " + file.name() + ": " + reason + ". The file is unchanged.");
    }
}
