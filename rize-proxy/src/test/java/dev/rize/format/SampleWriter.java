package dev.rize.format;

import dev.rize.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes the samples that a folder lacks, as it will for those of a later format. It never replaces one. */
final class SampleWriter {
    private SampleWriter() {}

    public static void main(String[] arguments) throws IOException {
        for (Sample sample : Sample.all()) {
            Path target = Path.of(arguments[0]).resolve(sample.fileName());
            if (!Files.exists(target)) {
                Files.write(target, bytesOf(sample), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    private static byte[] bytesOf(Sample sample) throws IOException {
        Path file = Files.createTempFile("sample", ".rize");
        try {
            byte[] whileOpen = {};
            for (Content content : sample.contents()) {
                content.prepare(() -> sample.at(file));
                try (Database db = sample.application(file).open()) {
                    content.write(db);
                    whileOpen = Files.readAllBytes(file);
                }
            }
            return sample.hasLog() ? whileOpen : Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }
}
