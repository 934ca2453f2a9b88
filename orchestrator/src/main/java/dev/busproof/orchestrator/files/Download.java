package dev.busproof.orchestrator.files;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Gives a user's file back. All but pictures come as downloads. */
public final class Download {
    /** Even opened in a tab of its own, a user's file runs nothing and reaches nothing. */
    private static final String POLICY = "default-src 'none'; frame-ancestors 'none'; sandbox";

    private Download() {}

    public static Response of(String name, String mediaType, byte[] content) {
        String disposition = mediaType.startsWith("image/") ? "inline" : "attachment";
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Response.ok(content, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition + "; filename*=UTF-8''" + encoded)
                .header("Content-Security-Policy", POLICY)
                .build();
    }
}
