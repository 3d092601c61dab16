/**
 * The application's classes as the collections see them: how an object is stored and read, when two are equal, how they are
 * ordered, and which classes may open a collection that another has written.
 */
@NullMarked
package dev.rize.collection.codec;

import org.jspecify.annotations.NullMarked;
