package dev.rize.storage.page;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-256-GCM, with the place and any head that stays readable as associated data. The trailer is the nonce and then the tag.
 *
 * <p>Nonces count up from 96 random bits drawn at each opening. Nothing stored decides them, so neither a crash nor a
 * copy of the file can make them start again.
 */
final class PageCipher {
    private static final int NONCE = 12;
    private static final int TAG = Page.TRAILER - NONCE;

    private final SecretKeySpec key;
    private final int nonceStart;
    private final AtomicLong nonceEnd;
    private final Queue<Cipher> idle = new ConcurrentLinkedQueue<>();

    PageCipher(byte[] key) {
        this.key = new SecretKeySpec(key, "AES");
        var random = new SecureRandom();
        nonceStart = random.nextInt();
        nonceEnd = new AtomicLong(random.nextLong());
    }

    /** Encrypts a block in place, all but its first {@code head} bytes. */
    void seal(byte[] bytes, int offset, int length, int head, int place) {
        byte[] nonce = ByteBuffer.allocate(NONCE)
                .putInt(nonceStart)
                .putLong(nonceEnd.getAndIncrement())
                .array();
        int trailer = offset + length - Page.TRAILER;
        try {
            Cipher cipher = start(Cipher.ENCRYPT_MODE, nonce, place);
            cipher.updateAAD(bytes, offset, head);
            cipher.doFinal(bytes, offset + head, length - head - Page.TRAILER, bytes, offset + head);
            idle.add(cipher);
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
        System.arraycopy(bytes, trailer, bytes, trailer + NONCE, TAG);
        System.arraycopy(nonce, 0, bytes, trailer, NONCE);
    }

    /** Decrypts a block in place, and says whether it is as it was sealed for this place. */
    boolean open(byte[] bytes, int offset, int length, int head, int place) {
        int trailer = offset + length - Page.TRAILER;
        byte[] nonce = new byte[NONCE];
        System.arraycopy(bytes, trailer, nonce, 0, NONCE);
        // The cipher wants the tag straight after the body. Its last bytes, which serve as the checksum, stay too.
        System.arraycopy(bytes, trailer + NONCE, bytes, trailer, TAG);
        try {
            Cipher cipher = start(Cipher.DECRYPT_MODE, nonce, place);
            cipher.updateAAD(bytes, offset, head);
            cipher.doFinal(bytes, offset + head, length - head - NONCE, bytes, offset + head);
            idle.add(cipher);
            return true;
        } catch (AEADBadTagException e) {
            return false;
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private Cipher start(int mode, byte[] nonce, int place) throws GeneralSecurityException {
        Cipher cipher = idle.poll();
        if (cipher == null) {
            cipher = Cipher.getInstance("AES/GCM/NoPadding");
        }
        cipher.init(mode, key, new GCMParameterSpec(TAG * Byte.SIZE, nonce));
        cipher.updateAAD(ByteBuffer.allocate(Integer.BYTES).putInt(place).array());
        return cipher;
    }

    static IllegalStateException unavailable(GeneralSecurityException cause) {
        return new IllegalStateException(
                "This JDK does not offer the AES-GCM and PBKDF2 that encryption needs.", cause);
    }
}
