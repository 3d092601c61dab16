package dev.rize.storage.page;

import java.security.GeneralSecurityException;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** What opens an encrypted file: a password, or a raw key. It keeps a copy of its own. */
public final class Secret {
    static final int KEY_BYTES = 32;

    private final char[] password;
    private final byte[] key;

    private Secret(char[] password, byte[] key) {
        this.password = password;
        this.key = key;
    }

    public static Secret password(char[] password) {
        if (password.length == 0) {
            throw new IllegalArgumentException("The password is empty. Give one, or leave it out for a plain file.");
        }
        for (int i = 0; i < password.length; i += Character.charCount(Character.codePointAt(password, i))) {
            // The JDK would encode each as "?", so that different passwords opened the file.
            if (Character.getType(Character.codePointAt(password, i)) == Character.SURROGATE) {
                throw new IllegalArgumentException(
                        "The password holds half of a surrogate pair. Give whole characters.");
            }
        }
        return new Secret(password.clone(), new byte[0]);
    }

    public static Secret key(byte[] key) {
        if (key.length != KEY_BYTES) {
            throw new IllegalArgumentException("A raw key has " + KEY_BYTES + " random bytes, and this one has "
                    + key.length + ". For text, use a password.");
        }
        return new Secret(new char[0], key.clone());
    }

    boolean isPassword() {
        return password.length > 0;
    }

    /** The key that wraps the data key, in a new array. */
    byte[] derive(byte[] salt, int rounds) {
        if (!isPassword()) {
            return key.clone();
        }
        var spec = new PBEKeySpec(password, salt, rounds, KEY_BYTES * Byte.SIZE);
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw PageCipher.unavailable(e);
        } finally {
            spec.clearPassword();
        }
    }
}
