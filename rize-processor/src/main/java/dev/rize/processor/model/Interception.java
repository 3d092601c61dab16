package dev.rize.processor.model;

import dev.rize.processor.compiler.Signature;
import java.util.List;

/**
 * What a proxy does before the methods of one name and parameter count.
 *
 * @param loads the references to load
 * @param assigns the references that every such method overwrites before anything can go wrong
 */
public record Interception(Signature signature, List<String> loads, List<String> assigns) {}
