package dev.busproof.cli;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.DeclarationFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the file that {@code --declaration} names. */
final class DeclarationOption {
    private DeclarationOption() {}

    static DeclarationFile read(Path file, PrintWriter err) {
        try (InputStream in = Files.newInputStream(file)) {
            Catalog catalog = Catalog.standard();
            DeclarationFile read = DeclarationFile.read(
                    in.readNBytes(DeclarationFile.MAX_SIZE + 1), catalog.declaration(), catalog.parameters());
            read.notes().forEach(note -> err.println(file + ": " + note));
            return read;
        } catch (NoSuchFileException e) {
            throw CommandFailure.wrongUse(file + ": There is no such file.");
        } catch (IOException e) {
            throw CommandFailure.wrongUse(file + ": The file cannot be read: " + e.getMessage() + ".");
        } catch (IllegalArgumentException e) {
            throw CommandFailure.wrongUse(file + ": " + e.getMessage());
        }
    }
}
