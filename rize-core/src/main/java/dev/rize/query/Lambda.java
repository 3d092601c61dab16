package dev.rize.query;

import java.io.Serializable;
import java.util.function.Predicate;

/**
 * A condition in plain Java, such as {@code o -> o.getTotal() > limit}. Rize reads its bytecode to pick an index, and
 * then runs it on the rows that are left. It is {@code Serializable} only because that tells Rize where its code is:
 * nothing is serialized, and it may capture anything. It runs on the thread that reads the results.
 *
 * <p>It should have no side effects, as it runs on any number of rows, in any order. A row on which it throws {@code
 * NullPointerException} does not match.
 *
 * @param <T> the entity class
 */
@FunctionalInterface
public interface Lambda<T> extends Predicate<T>, Serializable {}
