package dev.rize.examples.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotesDemoTest {
    @Test
    void secondRunFindsTheFirst(@TempDir Path folder) {
        Path file = folder.resolve("notes.rize");
        NotesDemo.run(file);

        assertThat(NotesDemo.run(file)).containsExactly("This is run 2.", "Logged: [Run 1, Run 2]");
    }
}
