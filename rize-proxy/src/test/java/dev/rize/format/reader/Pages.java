package dev.rize.format.reader;

import static dev.rize.format.reader.Input.require;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.zip.CRC32C;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/** The header of a file, and its pages and batches once they are checked and decrypted. */
final class Pages {
    static final int SIZE = 4096;
    static final int TRAILER = 28;

    final ByteBuffer header;

    private final byte[] file;
    private final byte[] dataKey;

    Pages(byte[] file, char[] password, byte[] rawKey) throws GeneralSecurityException {
        this.file = file;
        require(isIntact(raw(0), 0) && isIntact(raw(1), 1), "both headers are sealed");
        require(Arrays.equals(file, 0, SIZE - TRAILER, file, SIZE, 2 * SIZE - TRAILER), "both headers say the same");
        header = ByteBuffer.wrap(raw(0));
        require(header.getLong(0) == 0x8952495A450D0A1AL, "it begins with the magic");
        require(header.getInt(8) == 1 && header.getInt(12) == SIZE, "it has format 1 and pages of 4,096 bytes");
        require((header.getLong(16) & ~1L) == 0 && header.getLong(24) == 0, "it has no feature but encryption");
        int rounds = header.getInt(32);
        byte[] outer = rounds == 0
                ? rawKey
                : SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                        .generateSecret(new PBEKeySpec(password, Arrays.copyOfRange(file, 36, 52), rounds, 256))
                        .getEncoded();
        dataKey = header.getLong(16) == 0 ? null : decrypt(outer, Arrays.copyOfRange(file, 52, 112), 0, rounds);
    }

    boolean isEncrypted() {
        return dataKey != null;
    }

    byte[] raw(int page) {
        return Arrays.copyOfRange(file, page * SIZE, (page + 1) * SIZE);
    }

    static int checksumOf(byte[] sealed) {
        return ByteBuffer.wrap(sealed).getInt(sealed.length - 4);
    }

    /** What lies before the trailer of a page or a batch, of which a head is never encrypted. */
    Input open(byte[] sealed, int head, int place) {
        if (dataKey == null) {
            require(isIntact(sealed, place), "a page is sealed for its place");
            return new Input(Arrays.copyOf(sealed, sealed.length - TRAILER));
        }
        try {
            return new Input(decrypt(dataKey, sealed, head, place));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isIntact(byte[] sealed, int place) {
        var crc = new CRC32C();
        crc.update(sealed, 0, sealed.length - 4);
        return checksumOf(sealed) == (int) crc.getValue()
                && ByteBuffer.wrap(sealed).getInt(sealed.length - 8) == place;
    }

    private static byte[] decrypt(byte[] key, byte[] sealed, int head, int place) throws GeneralSecurityException {
        int trailer = sealed.length - TRAILER;
        byte[] readable = Arrays.copyOf(sealed, head);
        var cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, sealed, trailer, 12));
        cipher.updateAAD(new Output().fixed(place, 4).bytes(readable).toArray());
        byte[] bodyAndTag = new Output()
                .bytes(Arrays.copyOfRange(sealed, head, trailer))
                .bytes(Arrays.copyOfRange(sealed, trailer + 12, sealed.length))
                .toArray();
        return new Output().bytes(readable).bytes(cipher.doFinal(bodyAndTag)).toArray();
    }
}
