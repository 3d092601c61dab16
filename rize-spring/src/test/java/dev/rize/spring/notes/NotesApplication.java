package dev.rize.spring.notes;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application whose package holds its entities and repositories. */
@SpringBootApplication
public class NotesApplication {}
