package dev.rize.format;

import dev.rize.Rize;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** A file of format 1. None is ever written again: a later format adds files beside these. */
record Sample(String name, String sha256, Secret secret, boolean hasLog, List<Content> contents) {
    static final String PASSWORD = "pässwörd ☕ 🔑";

    static final Sample ENTITIES = new Sample(
            "entities",
            "2c192fa861016c518b61e4b343d65d14701b5146fe877773dc58b14b012173ad",
            Secret.NONE,
            false,
            List.of(new EvolvedContent(), new EntityContent(), new TableContent()));
    static final Sample VALUES = new Sample(
            "values",
            "695389ec10bccd8167af00d0ddcd0ac4eb1d8826ea77f795818af4f495e9a740",
            Secret.NONE,
            false,
            List.of(new ValueContent()));
    static final Sample MODELS = new Sample(
            "models",
            "3f85fb474a6f0fa147cb3af3366c17fc8c7c72725d6f71892d3e324fe6ef47b1",
            Secret.NONE,
            false,
            List.of(new DocumentContent(), new CollectionContent(), new SeriesContent()));
    static final Sample BLOBS = new Sample(
            "blobs",
            "be4c2e270582b71395ebef5699b5c9f1f0af9911cfed0109a610cd990f4bd98a",
            Secret.NONE,
            false,
            List.of(new BlobContent()));
    static final Sample UNREPLAYED = new Sample(
            "unreplayed",
            "53e0a6aeefe5c0c3c74e8cad75d2d2e2046f3e90b710f318cdc37ad9a968d076",
            Secret.NONE,
            true,
            List.of(new TableContent(), new LoggedContent()));
    static final Sample UNDER_PASSWORD = new Sample(
            "password",
            "f6261979cfe658f7cb8e4796e54caf3cf21f597b0dad0fa8506b420e6f061fe6",
            Secret.PASSWORD,
            false,
            List.of(new TableContent(), new LoggedContent()));
    static final Sample UNDER_KEY = new Sample(
            "key-unreplayed",
            "23350fbbdafd0fdc37ee702bea5d7f6be6d35ea9b8e68c8fe82bd366b225a61a",
            Secret.KEY,
            true,
            List.of(new LoggedContent()));

    enum Secret {
        NONE,
        PASSWORD,
        KEY
    }

    static List<Sample> all() {
        return List.of(ENTITIES, VALUES, MODELS, BLOBS, UNREPLAYED, UNDER_PASSWORD, UNDER_KEY);
    }

    static byte[] key() {
        return HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0ff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff");
    }

    String fileName() {
        return name + ".rize";
    }

    byte[] bytes() {
        try (InputStream in = Sample.class.getResourceAsStream("/format-1/" + fileName())) {
            return Objects.requireNonNull(in, fileName()).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the file and its secret, and nothing of the application. */
    Rize.Builder at(Path file) {
        Rize.Builder builder = Rize.builder().file(file);
        return switch (secret) {
            case NONE -> builder;
            case PASSWORD -> builder.password(PASSWORD.toCharArray());
            case KEY -> builder.key(key());
        };
    }

    Rize.Builder application(Path file) {
        Rize.Builder builder = at(file);
        contents.forEach(content -> content.configure(builder));
        return builder;
    }

    @Override
    public String toString() {
        return name;
    }
}
