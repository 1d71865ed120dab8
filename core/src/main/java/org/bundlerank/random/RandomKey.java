package org.bundlerank.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.bundlerank.model.Internal;

/**
 * Names a family of independent random streams. A stream is a pure function of the key's parts, a number (such as the
 * exam's) and a purpose, so drawing more from one stream never disturbs another.
 */
@Internal
public record RandomKey(long high, long low) implements Serializable {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    /** Returns the key for these parts, by SHA-256 of their text. */
    public static RandomKey of(Object... parts) {
        String text = Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining("\0"));
        try {
            ByteBuffer digest =
                    ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
            return new RandomKey(digest.getLong(), digest.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Returns a stream. Distinct (number, purpose) pairs get distinct 128-bit generator states. */
    public RandomStream stream(long number, String purpose) {
        long first = mix(high + number * GOLDEN_RATIO);
        long second = mix(low + purpose.hashCode() * GOLDEN_RATIO + first);
        return new RandomStream(mix(first + second), second);
    }

    /** Returns the key as 32 hexadecimal digits, to identify its parts. */
    public String hex() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }

    /** Stafford's variant 13, a bijection in which every input bit moves every output bit. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
