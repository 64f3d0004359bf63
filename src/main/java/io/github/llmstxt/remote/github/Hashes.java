package io.github.llmstxt.remote.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-1, as git names its objects. */
public final class Hashes {
    private Hashes() {}

    /** Twelve hexadecimal digits that stand for the text. */
    public static String brief(String text) {
        return HexFormat.of().formatHex(sha1().digest(text.getBytes(UTF_8)), 0, 6);
    }

    static String ofBlob(byte[] content) {
        MessageDigest digest = sha1();
        digest.update(("blob " + content.length + "\0").getBytes(UTF_8));
        return HexFormat.of().formatHex(digest.digest(content));
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-1", e);
        }
    }
}
