package dev.busproof.orchestrator.sequences;

import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.codec.text.UserText;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.orchestrator.files.Upload;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** An uploaded file with the text that it holds. */
record IncomingFile(
        Upload upload, SequenceSource source, @Nullable String remark) {
    /** Room for the format's limit in characters, in any encoding. */
    private static final int MAX_OCTETS = 4 * SequenceFile.MAX_CHARACTERS + 4;

    /** @throws FileMistake if it is not text */
    static IncomingFile of(SequenceFileRequest request) {
        var upload = new Upload(request.name(), octetsOf(request));
        if (upload.content().length > MAX_OCTETS) {
            throw new FileMistake(
                    upload.name(),
                    "The file has more than " + SequenceFile.MAX_CHARACTERS + " characters, which is the limit.");
        }
        UserText read;
        try {
            read = UserText.decode(upload.content());
        } catch (IllegalArgumentException e) {
            throw new FileMistake(upload.name(), String.valueOf(e.getMessage()));
        }
        String remark = read.guessedLine().isEmpty()
                ? null
                : "Line " + read.guessedLine().getAsInt()
                        + " is not UTF-8, so the file was read as Windows-1252. Check its titles.";
        return new IncomingFile(upload, new SequenceSource(upload.name(), read.text()), remark);
    }

    String name() {
        return source.name();
    }

    private static byte[] octetsOf(SequenceFileRequest request) {
        try {
            // The command base64 breaks its output into lines.
            return Base64.getDecoder().decode(request.content().replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw new FileMistake(request.name(), "The content is not Base64.");
        }
    }
}
